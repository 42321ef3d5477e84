import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  public MyCounter() {}

  @Override
  public void increment() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void decrement() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public int get() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
