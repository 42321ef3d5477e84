import org.apache.logging.log4j.*;
import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;
  static final org.apache.log4j.Logger ONE = org.apache.log4j.Logger.getLogger("one");
  static {
    org.apache.log4j.BasicConfigurator.configure(
        new org.apache.log4j.ConsoleAppender());
  }
  final Logger two = LogManager.getLogger();

  public synchronized void increment() {
    ONE.log(org.apache.log4j.Level.WARN, "up");
    two.log(Level.INFO, "at {}", () -> count);
    count += two.traceExit(1);
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
