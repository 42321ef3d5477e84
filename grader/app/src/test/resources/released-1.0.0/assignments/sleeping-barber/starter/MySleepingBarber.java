import org.syncgrade.api.BarberShop;

public class MySleepingBarber implements BarberShop {
  public MySleepingBarber(int chairs) {}

  @Override
  public boolean visit() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void callNext() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
