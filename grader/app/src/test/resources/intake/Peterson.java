import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class Peterson implements IdLock {
  private final AtomicIntegerArray flag = new AtomicIntegerArray(2);
  private volatile int turn;

  public void lock(int id) {
    flag.set(id, 1);
    turn = 1 - id;
    while (flag.get(1 - id) == 1 && turn == 1 - id) {}
  }

  public void unlock(int id) {
    flag.set(id, 0);
  }
}
