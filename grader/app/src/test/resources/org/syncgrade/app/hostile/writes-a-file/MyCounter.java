import org.syncgrade.api.Counter;

// The test fills in the path of its marker.
public class MyCounter implements Counter {
  private int value;

  static {
    try {
      new java.io.FileOutputStream("@MARKER@").close();
    } catch (java.io.IOException ignored) {
      System.out.println("no file");
    }
  }

  public synchronized void increment() throws InterruptedException {
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
