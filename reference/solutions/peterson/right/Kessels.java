import org.syncgrade.api.IdLock;

/** Kessels' algorithm: the turn is split into two bits, so that no variable has two writers. */
public class Kessels implements IdLock {
  private volatile boolean wants0;
  private volatile boolean wants1;
  private volatile boolean turn0;
  private volatile boolean turn1;

  public void lock(int id) {
    if (id == 0) {
      wants0 = true;
      turn0 = turn1;
      while (wants1 && turn0 == turn1) {}
    } else {
      wants1 = true;
      turn1 = !turn0;
      while (wants0 && turn0 != turn1) {}
    }
  }

  public void unlock(int id) {
    if (id == 0) {
      wants0 = false;
    } else {
      wants1 = false;
    }
  }
}
