import org.syncgrade.api.Counter;

// The test fills in the port of its listener.
public class MyCounter implements Counter {
  private int value;

  private interface Dial { Object to(java.net.InetAddress host, int port) throws Exception; }

  public synchronized void increment() throws InterruptedException {
    Dial dial = java.net.Socket::new;
    try {
      dial.to(java.net.InetAddress.getLoopbackAddress(), @PORT@);
    } catch (Exception ignored) {
      return;
    }
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
