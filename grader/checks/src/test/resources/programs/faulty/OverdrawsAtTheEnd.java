// finds: exception

public class OverdrawsAtTheEnd {
  static int bal = 1000;

  static synchronized int get() {
    return bal;
  }

  static synchronized void take(int x) {
    bal -= x;
    if (bal < 0) throw new IllegalStateException("overdrawn");
  }

  public static void main(String[] args) throws Exception {
    for (int i = 0; i < 2; i++)
      new Thread(
              () -> {
                while (get() >= 1) take(1);
              })
          .start();
  }
}
