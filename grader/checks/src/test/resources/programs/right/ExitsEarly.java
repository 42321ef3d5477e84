import java.util.concurrent.Semaphore;

public class ExitsEarly {
  public static void main(String[] args) throws Exception {
    Semaphore never = new Semaphore(0);
    new Thread(never::acquireUninterruptibly).start();
    try {
      System.exit(0);
    } finally {
      assert false;
    }
  }
}
