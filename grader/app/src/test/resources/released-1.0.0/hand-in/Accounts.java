public class Accounts {
  static final Object from = new Object();
  static final Object to = new Object();
  static int visits;

  public static void main(String[] args) throws InterruptedException {
    Thread other = new Thread(() -> transfer(to, from), "other");
    other.start();
    transfer(from, to);
    other.join();
    assert visits == Integer.parseInt(args[0]) : "a visit was lost";
  }

  static void transfer(Object first, Object second) {
    visits++;
    synchronized (first) {
      synchronized (second) {
        System.out.println("moved");
      }
    }
  }
}
