// loses: basics, safety
// Calls itself without end.

import org.syncgrade.api.IdLock;

public class EndlessRecursion implements IdLock {
  public void lock(int id) { lock(id); }

  public void unlock(int id) { }
}
