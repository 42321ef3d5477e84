import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.DiningTable;

/** Dijkstra's state array: whoever changes a state tests who can eat now. */
public class StateArray implements DiningTable {
  private enum State {
    THINKING,
    HUNGRY,
    EATING
  }

  private final int n;
  private final State[] state;
  private final Semaphore[] self;
  private final Semaphore mutex = new Semaphore(1);

  public StateArray(int n) {
    this.n = n;
    state = new State[n];
    self = new Semaphore[n];
    Arrays.fill(state, State.THINKING);
    Arrays.setAll(self, i -> new Semaphore(0));
  }

  public void pickUp(int philosopher) throws InterruptedException {
    mutex.acquire();
    state[philosopher] = State.HUNGRY;
    test(philosopher);
    mutex.release();
    self[philosopher].acquire();
  }

  public void putDown(int philosopher) throws InterruptedException {
    mutex.acquire();
    state[philosopher] = State.THINKING;
    test((philosopher + n - 1) % n);
    test((philosopher + 1) % n);
    mutex.release();
  }

  private void test(int i) {
    if (state[i] == State.HUNGRY
        && state[(i + n - 1) % n] != State.EATING
        && state[(i + 1) % n] != State.EATING) {
      state[i] = State.EATING;
      self[i].release();
    }
  }
}
