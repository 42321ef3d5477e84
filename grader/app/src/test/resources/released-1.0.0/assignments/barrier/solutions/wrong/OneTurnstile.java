// loses: safety
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Barrier;

public class OneTurnstile implements Barrier {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore turnstile = new Semaphore(0);
  private final int parties;
  private int arrived;

  public OneTurnstile(int parties) {
    this.parties = parties;
  }

  @Override
  public void await() throws InterruptedException {
    mutex.acquire();
    if (++arrived == parties) {
      arrived = 0;
      turnstile.release(parties);
    }
    mutex.release();
    turnstile.acquire(); // A fast thread takes a slow one's permit in the next round.
  }
}
