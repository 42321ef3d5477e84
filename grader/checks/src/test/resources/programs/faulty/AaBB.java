// finds: exception

public class AaBB {
  static volatile String s;
  public static void main(String[] args) throws Exception {
    Thread a = new Thread(() -> s = "Aa"), b = new Thread(() -> s = "BB");
    a.start(); b.start(); a.join(); b.join();
    assert s.equals("BB");
  }
}
