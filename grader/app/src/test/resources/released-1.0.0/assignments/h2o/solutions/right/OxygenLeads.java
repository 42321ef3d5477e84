import java.util.concurrent.Semaphore;
import org.syncgrade.api.Water;

public class OxygenLeads implements Water {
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
    leader.acquire();
    arrived.acquire(2);
    invited.release(2);
    bond.run();
    bonded.acquire(2);
    leader.release();
  }
}
