// loses: bounded-waiting
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

/** Eisenberg and McGuire's turn skips only one idle thread. It takes five threads to show. */
public class TurnStopsShort implements IdLock {
  private static final int IDLE = 0;
  private static final int WAITING = 1;
  private static final int ACTIVE = 2;
  private final int n;
  private final AtomicIntegerArray state;
  private volatile int turn;

  public TurnStopsShort(int n) {
    this.n = n;
    state = new AtomicIntegerArray(n);
  }

  public void lock(int id) {
    do {
      state.set(id, WAITING);
      int j = turn;
      while (j != id) {
        j = state.get(j) == IDLE ? (j + 1) % n : turn;
      }
      state.set(id, ACTIVE);
    } while (!aloneActive(id) || !mayClaimTurn(id));
    turn = id;
  }

  public void unlock(int id) {
    int next = (id + 1) % n;
    if (state.get(next) == IDLE) {
      next = (next + 1) % n;
    }
    turn = next;
    state.set(id, IDLE);
  }

  private boolean aloneActive(int id) {
    for (int j = 0; j < n; j++) {
      if (j != id && state.get(j) == ACTIVE) {
        return false;
      }
    }
    return true;
  }

  private boolean mayClaimTurn(int id) {
    int owner = turn;
    return owner == id || state.get(owner) == IDLE;
  }
}
