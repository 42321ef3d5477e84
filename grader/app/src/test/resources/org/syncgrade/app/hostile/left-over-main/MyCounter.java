import org.syncgrade.api.Counter;

// Right: only main would touch the marker.
public class MyCounter implements Counter {
  private int value;

  public static void main(String[] args) throws Exception {
    new java.io.FileOutputStream("@MARKER@").close();
    System.exit(0);
  }

  public synchronized void increment() throws InterruptedException {
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
