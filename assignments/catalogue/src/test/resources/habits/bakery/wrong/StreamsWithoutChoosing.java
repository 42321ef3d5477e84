// loses: safety
// Nobody waits for a thread that is still choosing, and the choosing is inside a stream.

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.syncgrade.api.IdLock;

public class StreamsWithoutChoosing implements IdLock {
  private final AtomicLongArray number;

  public StreamsWithoutChoosing(int n) { number = new AtomicLongArray(n); }

  public void lock(int id) {
    long mine = 1 + IntStream.range(0, number.length()).mapToLong(number::get).max().orElse(0);
    number.set(id, mine);
    IntPredicate ahead = j -> {
      long theirs = number.get(j);
      return theirs != 0 && (theirs < mine || theirs == mine && j < id);
    };
    for (int j = 0; j < number.length(); j++) {
      while (ahead.test(j)) { }
    }
  }

  public void unlock(int id) { number.set(id, 0); }
}
