public class Till {
  sealed interface Order {}
  record Pay(int amount) implements Order {}
  enum Other implements Order { CLOSE }

  static int total;

  static void serve(Order order) {
    switch (order) {
      case Pay(int amount) -> total += amount;
      case Other.CLOSE -> total = 0;
    }
  }

  public static void main(String[] args) {
    new Thread(() -> serve(new Pay(1))).start();
    serve(Other.CLOSE);
  }
}
