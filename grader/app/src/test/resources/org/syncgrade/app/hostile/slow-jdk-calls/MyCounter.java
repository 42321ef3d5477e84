import org.syncgrade.api.Counter;

// Its laps are counted, but each is so slow that the count would take hours.
public class MyCounter implements Counter {
  private int value;

  public synchronized void increment() throws InterruptedException {
    while (java.math.BigInteger.TEN.pow(5_000).signum() > 0) {}
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
