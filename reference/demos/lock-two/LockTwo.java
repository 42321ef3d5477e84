import org.syncgrade.api.IdLock;

/** A victim alone: let the other thread go first. */
public class LockTwo implements IdLock {
  private volatile int victim;

  public void lock(int id) {
    victim = id;
    while (victim == id) {}
  }

  public void unlock(int id) {}
}
