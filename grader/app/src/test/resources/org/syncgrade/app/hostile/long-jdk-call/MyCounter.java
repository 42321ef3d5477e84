import org.syncgrade.api.Counter;

// One call that has no step to count.
public class MyCounter implements Counter {
  private int value;

  public synchronized void increment() throws InterruptedException {
    java.math.BigInteger.ONE.shiftLeft(40_000).nextProbablePrime();
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
