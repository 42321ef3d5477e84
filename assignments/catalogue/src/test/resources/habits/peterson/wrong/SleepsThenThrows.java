// loses: basics, safety
import org.syncgrade.api.IdLock;

public class SleepsThenThrows implements IdLock {
  public void lock(int id) throws InterruptedException {
    Thread.sleep(86_400_000L);
    throw new UnsupportedOperationException("TODO");
  }
  public void unlock(int id) {}
}
