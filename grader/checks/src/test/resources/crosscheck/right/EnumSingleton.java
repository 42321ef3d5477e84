import java.util.concurrent.Semaphore;
import org.syncgrade.api.Mutex;

// The state lives in a constant of an enum.
public class EnumSingleton implements Mutex {
  enum Gate {
    INSTANCE;

    final Semaphore permit = new Semaphore(1);
  }

  public void acquire() throws InterruptedException {
    Gate.INSTANCE.permit.acquire();
  }

  public void release() throws InterruptedException {
    Gate.valueOf("INSTANCE").permit.release();
  }
}
