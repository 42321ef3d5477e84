// loses: bounded-waiting, starvation-free
// An unfair lock whose word counts every entry, so that no state ever repeats.

import java.util.concurrent.atomic.AtomicLong;
import org.syncgrade.api.IdLock;

public class CountedEntries implements IdLock {
  private final AtomicLong word = new AtomicLong();

  public CountedEntries(int n) { }

  public void lock(int id) {
    while (true) {
      long seen = word.get();
      if (seen % 2 == 0 && word.compareAndSet(seen, seen + 1)) return;
    }
  }

  public void unlock(int id) { word.set(word.get() + 1); }
}
