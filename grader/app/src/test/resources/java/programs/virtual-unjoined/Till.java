public class Till {
  static int total;

  public static void main(String[] args) throws InterruptedException {
    Thread.startVirtualThread(() -> total++);
    Thread.sleep(100);
    System.out.println(total);
  }
}
