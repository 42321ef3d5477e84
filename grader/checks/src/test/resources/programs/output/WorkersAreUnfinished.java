public class WorkersAreUnfinished {
  public static void main(String[] args) {
    for (int i = 0; i < 2; i++) {
      new Thread(() -> work()).start();
    }
  }

  static void work() {
    throw new UnsupportedOperationException("TODO");
  }
}
