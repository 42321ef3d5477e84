import org.syncgrade.api.DiningTable;

public class MyDiningPhilosophersFair implements DiningTable {
  public MyDiningPhilosophersFair(int n) {}

  @Override
  public void pickUp(int philosopher) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void putDown(int philosopher) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
