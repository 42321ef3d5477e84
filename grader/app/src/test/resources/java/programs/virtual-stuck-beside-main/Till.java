import java.util.concurrent.locks.*;

public class Till {
  public static void main(String[] args) throws InterruptedException {
    Lock drawer = new ReentrantLock();
    Thread.startVirtualThread(drawer::lock);
    Thread.startVirtualThread(drawer::lock);
    while (true) {
      System.out.println("open");
      Thread.sleep(1000);
    }
  }
}
