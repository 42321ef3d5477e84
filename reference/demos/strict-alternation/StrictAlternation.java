import org.syncgrade.api.IdLock;

/** A turn alone: the two threads go in by turns. */
public class StrictAlternation implements IdLock {
  private volatile int turn;

  public void lock(int id) {
    while (turn != id) {}
  }

  public void unlock(int id) {
    turn = 1 - id;
  }
}
