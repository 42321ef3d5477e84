// loses: basics, progress
// Loops for ever without a shared access, and swallows whatever is thrown at it.

import org.syncgrade.api.IdLock;

public class EndlessLoop implements IdLock {
  public void lock(int id) {
    for (long i = 0; ; i++) {
      try { Math.sqrt(i); } catch (Throwable t) { }
    }
  }

  public void unlock(int id) { }
}
