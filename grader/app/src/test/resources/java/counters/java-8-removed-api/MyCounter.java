import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;
  public static void main(String[] a) { Thread t = new Thread(); t.suspend(); t.destroy(); javax.xml.bind.DatatypeConverter.printHexBinary(null); }

  public synchronized void increment() {
    count++;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
