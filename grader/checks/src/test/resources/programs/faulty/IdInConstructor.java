// finds: exception, data-race
public class IdInConstructor {
  static int next;
  static class Customer { final int id = next++; }
  static Customer x, y;
  public static void main(String[] args) throws Exception {
    Thread a = new Thread(() -> x = new Customer()), b = new Thread(() -> y = new Customer());
    a.start(); b.start(); a.join(); b.join();
    assert x.id != y.id;
  }
}
