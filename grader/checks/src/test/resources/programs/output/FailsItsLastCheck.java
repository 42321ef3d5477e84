public class FailsItsLastCheck {
  static volatile int done;

  public static void main(String[] args) throws InterruptedException {
    Thread other = new Thread(() -> done++);
    other.start();
    other.join();
    assert done == 2;
  }
}
