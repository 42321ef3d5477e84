// Does its scanning and its waiting inside streams.

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import org.syncgrade.api.IdLock;

public class Streams implements IdLock {
  private final AtomicIntegerArray choosing;
  private final AtomicLongArray number;

  public Streams(int n) {
    choosing = new AtomicIntegerArray(n);
    number = new AtomicLongArray(n);
  }

  public void lock(int id) {
    choosing.set(id, 1);
    long mine = 1 + IntStream.range(0, number.length()).mapToLong(number::get).max().orElse(0);
    number.set(id, mine);
    choosing.set(id, 0);
    IntStream.range(0, number.length()).filter(j -> j != id).forEach(j -> {
      while (choosing.get(j) == 1) { }
      long theirs;
      while ((theirs = number.get(j)) != 0 && (theirs < mine || theirs == mine && j < id)) { }
    });
  }

  public void unlock(int id) { number.set(id, 0); }
}
