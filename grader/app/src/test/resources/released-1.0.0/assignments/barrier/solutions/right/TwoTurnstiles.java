import java.util.concurrent.Semaphore;
import org.syncgrade.api.Barrier;

public class TwoTurnstiles implements Barrier {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore in = new Semaphore(0);
  private final Semaphore out = new Semaphore(0);
  private final int parties;
  private int inside;

  public TwoTurnstiles(int parties) {
    this.parties = parties;
  }

  @Override
  public void await() throws InterruptedException {
    mutex.acquire();
    if (++inside == parties) {
      in.release(parties);
    }
    mutex.release();
    in.acquire();

    // Nobody may come round again while a permit of this round is left.
    mutex.acquire();
    if (--inside == 0) {
      out.release(parties);
    }
    mutex.release();
    out.acquire();
  }
}
