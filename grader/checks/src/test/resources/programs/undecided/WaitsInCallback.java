import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

public class WaitsInCallback {
  public static void main(String[] args) {
    Semaphore ready = new Semaphore(0);
    new Thread(ready::release).start();
    new ConcurrentHashMap<String, Integer>().computeIfAbsent("key", key -> {
      ready.acquireUninterruptibly();
      return 1;
    });
  }
}
