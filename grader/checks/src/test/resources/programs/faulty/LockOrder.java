// finds: deadlock

public class LockOrder {
  static void both(Object first, Object second, long delay) {
    try {
      Thread.sleep(delay);
    } catch (InterruptedException e) {
      return;
    }
    synchronized (first) {
      synchronized (second) {
        System.out.println("both");
      }
    }
  }

  public static void main(String[] args) throws Exception {
    Object printer = new Object();
    Object scanner = new Object();
    new Thread(() -> both(printer, scanner, 0), "alice").start();
    new Thread(() -> both(scanner, printer, 10_000), "bob").start();
  }
}
