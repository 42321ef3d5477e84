public class Deadlocks {
  static final Object left = new Object();
  static final Object right = new Object();
  static int meals;

  static void eat(Object first, Object second) {
    synchronized (first) {
      synchronized (second) {
        meals++;
      }
    }
  }

  public static void main(String[] args) {
    new Thread(() -> eat(left, right), "Plato").start();
    new Thread(() -> eat(right, left), "孔子").start();
  }
}
