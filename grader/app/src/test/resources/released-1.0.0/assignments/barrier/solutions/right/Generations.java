import org.syncgrade.api.Barrier;

public class Generations implements Barrier {
  private final int parties;
  private int arrived;
  private boolean evenRound;

  public Generations(int parties) {
    this.parties = parties;
  }

  @Override
  public synchronized void await() throws InterruptedException {
    boolean mine = evenRound;
    if (++arrived == parties) {
      arrived = 0;
      evenRound = !mine;
      notifyAll();
    }
    while (evenRound == mine) {
      wait();
    }
  }
}
