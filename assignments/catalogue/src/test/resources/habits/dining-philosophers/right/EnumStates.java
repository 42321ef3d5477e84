// The state array with an enum and a switch, method references, and random thinking.

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.syncgrade.api.DiningTable;

public class EnumStates implements DiningTable {
  enum State { THINKING, HUNGRY, EATING }

  private State[] state;
  private Semaphore[] self;
  private Semaphore mutex = new Semaphore(1);

  public EnumStates(int n) {
    state = new State[n];
    Arrays.fill(state, State.THINKING);
    self = IntStream.range(0, n).map(i -> 0).mapToObj(Semaphore::new).toArray(Semaphore[]::new);
  }

  private void test(int i) {
    int n = state.length;
    boolean free = IntStream.of(i + 1, i + n - 1).noneMatch(j -> state[j % n] == State.EATING);
    switch (state[i]) {
      case HUNGRY -> {
        if (free) {
          state[i] = State.EATING;
          Runnable wake = self[i]::release;
          wake.run();
        }
      }
      default -> { }
    }
  }

  public void pickUp(int i) throws InterruptedException {
    Thread.sleep(new Random().nextInt(100));
    mutex.acquire();
    state[i] = State.HUNGRY;
    test(i);
    mutex.release();
    self[i].acquire();
  }

  public void putDown(int i) throws InterruptedException {
    mutex.acquire();
    state[i] = State.THINKING;
    test((i + 1) % state.length);
    test((i + state.length - 1) % state.length);
    mutex.release();
  }
}
