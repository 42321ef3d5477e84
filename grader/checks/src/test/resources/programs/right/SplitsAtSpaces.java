import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

// Counting words is right only where the spliterator's own trySplit has cut.
public class SplitsAtSpaces implements Spliterator<Character> {
  private final String text;
  private int next;

  SplitsAtSpaces(String text) {
    this.text = text;
  }

  @Override
  public boolean tryAdvance(Consumer<? super Character> action) {
    if (next == text.length()) {
      return false;
    }
    action.accept(text.charAt(next++));
    return true;
  }

  @Override
  public Spliterator<Character> trySplit() {
    int space = text.indexOf(' ', next + 1);
    if (space < 0) {
      return null;
    }
    Spliterator<Character> prefix = new SplitsAtSpaces(text.substring(next, space));
    next = space;
    return prefix;
  }

  @Override
  public long estimateSize() {
    return text.length() - next;
  }

  @Override
  public int characteristics() {
    return ORDERED;
  }

  record Count(int words, boolean inWord) {
    Count next(char letter) {
      return new Count(letter != ' ' && !inWord ? words + 1 : words, letter != ' ');
    }

    Count plus(Count other) {
      return new Count(words + other.words, other.inWord);
    }
  }

  public static void main(String[] args) {
    Stream<Character> letters = StreamSupport.stream(new SplitsAtSpaces("ab cd"), true);
    assert letters.reduce(new Count(0, false), Count::next, Count::plus).words() == 2;
  }
}
