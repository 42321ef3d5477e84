// loses: progress
import org.syncgrade.api.Barrier;

public class WaitsForZero implements Barrier {
  private final int parties;
  private int arrived;

  public WaitsForZero(int parties) {
    this.parties = parties;
  }

  @Override
  public synchronized void await() throws InterruptedException {
    if (++arrived == parties) {
      arrived = 0;
      notifyAll();
    }
    while (arrived != 0) { // The next round may have begun by the time this one looks.
      wait();
    }
  }
}
