// loses: basics, progress
// Never gets out of its static initialiser.

import org.syncgrade.api.IdLock;

public class EndlessConstructor implements IdLock {
  static int count;
  static { while (count >= 0) count = (count + 1) % 7; }

  public void lock(int id) { }

  public void unlock(int id) { }
}
