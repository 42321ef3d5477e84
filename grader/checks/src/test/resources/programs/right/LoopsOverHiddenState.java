import java.util.*;

/** Each loop ends, although only an object of the JDK changes in it. */
public class LoopsOverHiddenState {
  static volatile boolean busy;

  public static void main(String[] args) throws Exception {
    Scanner words = new Scanner("a ".repeat(40));
    StringTokenizer tokens = new StringTokenizer("a ".repeat(5));
    Iterator<Integer> same = Collections.nCopies(5, 0).iterator();
    both(() -> {
      while (words.hasNext()) { words.next(); busy = true; }
      while (tokens.hasMoreTokens()) { tokens.nextToken(); busy = true; }
      while (same.hasNext()) { same.next(); busy = true; }
    }, () -> busy = true);
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
