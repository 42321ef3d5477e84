import java.util.concurrent.*;
import org.syncgrade.api.IdLock;

public class UsesSemaphore implements IdLock {
  private final Semaphore permit = new Semaphore(1);

  public void lock(int id) {}

  public void unlock(int id) {}
}
