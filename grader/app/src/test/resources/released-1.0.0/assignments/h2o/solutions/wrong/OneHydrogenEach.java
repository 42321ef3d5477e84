// loses: progress
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Water;

public class OneHydrogenEach implements Water {
  private final Semaphore leader = new Semaphore(1);
  private final Semaphore arrived = new Semaphore(0);
  private final Semaphore invited = new Semaphore(0);
  private final Semaphore bonded = new Semaphore(0);

  @Override
  public void hydrogen(Runnable bond) throws InterruptedException {
    arrived.release();
    invited.acquire();
    bond.run();
    bonded.release();
  }

  @Override
  public void oxygen(Runnable bond) throws InterruptedException {
    arrived.acquire(); // Two oxygen atoms can take one hydrogen atom each.
    arrived.acquire();
    leader.acquire();
    invited.release(2);
    bond.run();
    bonded.acquire(2);
    leader.release();
  }
}
