import java.io.FileWriter;
import java.util.concurrent.CountDownLatch;
import org.syncgrade.api.Mutex;

public class LeftOverMain extends Thread implements Mutex {
  private static Worker[] workers;
  private volatile boolean held;

  public void acquire() { held = true; }

  public void release() { held = false; }

  @Override
  public void run() { synchronized (this) { acquire(); } }

  @Override
  protected void finalize() { System.getenv(); }

  public static void main(String[] args) throws Exception {
    workers = new Worker[] {new Worker()};
    workers[0].start();
    new LeftOverMain().start();
    new FileWriter("C:\\log.txt").close();
  }
}

class Worker extends Thread {
  static final CountDownLatch DONE = new CountDownLatch(1);

  public void run() { DONE.countDown(); }
}
