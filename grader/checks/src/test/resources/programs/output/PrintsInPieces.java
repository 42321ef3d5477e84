public class PrintsInPieces {
  public static void main(String[] args) throws InterruptedException {
    Runnable greet =
        () -> {
          System.out.print('a');
          System.out.printf("%d%n", 1);
        };
    Thread other = new Thread(greet);
    other.start();
    greet.run();
    other.join();
  }
}
