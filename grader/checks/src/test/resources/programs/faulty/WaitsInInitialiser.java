// finds: deadlock
import java.util.concurrent.Semaphore;

public class WaitsInInitialiser {
  static {
    new Semaphore(0).acquireUninterruptibly();
  }

  public static void main(String[] args) throws Exception {}
}
