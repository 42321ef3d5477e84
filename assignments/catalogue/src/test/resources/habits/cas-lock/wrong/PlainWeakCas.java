// loses: race-free
import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;
// Wrong: weakCompareAndSet has plain memory effects, so taking this lock acquires nothing.
public class PlainWeakCas implements IdLock {
  private final AtomicBoolean held = new AtomicBoolean();
  @SuppressWarnings("deprecation")
  public void lock(int id) { while (!held.weakCompareAndSet(false, true)) Thread.onSpinWait(); }
  public void unlock(int id) { held.set(false); }
}
