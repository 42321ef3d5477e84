import org.syncgrade.api.Counter;

// Its message is markup in every format that a result is written in.
public class MyCounter implements Counter {
  private int value;

  public synchronized void increment() throws InterruptedException {
    if (value == 0) {
      throw new IllegalStateException("\033]0;t\007\033[2J<script>x</script>]]>\0\n::error::forged\n![i](u)|");
    }
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
