import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;
  enum Kind { NONE, ONE }

  public synchronized void increment() {
    count += switch (Kind.ONE) {
      case null -> 0;
      case NONE -> 0;
      case Kind other -> other.ordinal();
    };
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
