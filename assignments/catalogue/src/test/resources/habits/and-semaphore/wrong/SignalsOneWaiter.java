// loses: progress
import java.util.Arrays;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.syncgrade.api.AndSemaphores;

/** The one waiter that is woken may lack another semaphore, and does not pass the signal on. */
public class SignalsOneWaiter implements AndSemaphores {
  private final int[] value;
  private final Lock lock = new ReentrantLock();
  private final Condition[] raised;

  public SignalsOneWaiter(int[] initial) {
    value = initial.clone();
    raised = new Condition[value.length];
    Arrays.setAll(raised, id -> lock.newCondition());
  }

  public void acquireAll(int... ids) throws InterruptedException {
    lock.lock();
    for (int k = 0; k < ids.length; k++) {
      if (value[ids[k]] == 0) {
        raised[ids[k]].await();
        k = -1;
      }
    }
    for (int id : ids) value[id]--;
    lock.unlock();
  }

  public void releaseAll(int... ids) {
    lock.lock();
    for (int id : ids) {
      value[id]++;
      raised[id].signal();
    }
    lock.unlock();
  }
}
