import org.syncgrade.api.DiningTable;

public class MyDiningPhilosophers implements DiningTable {
  public MyDiningPhilosophers(int n) {}

  @Override
  public void pickUp(int philosopher) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void putDown(int philosopher) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
