import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;
  sealed interface Step permits Up, Kind {}
  record Up(int by) implements Step {}
  enum Kind implements Step { NONE, ONE }

  public synchronized void increment() {
    Step step = count % 2 == 0 ? new Up(1) : Kind.ONE;
    count += switch (step) {
      case Up(int by) when by > 1 -> 0;
      case Up up -> up.by();
      case Kind.ONE -> 1;
      case Kind.NONE -> 0;
    };
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
