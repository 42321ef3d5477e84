// finds: exception

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class SwallowedByFuture {
  public static void main(String[] args) throws Exception {
    Map<String, Integer> seats = new ConcurrentHashMap<>();
    ExecutorService pool = Executors.newFixedThreadPool(2);
    for (int i = 0; i < 2; i++) {
      int id = i;
      pool.submit(
          () -> {
            if (!seats.containsKey("1A") && seats.put("1A", id) != null) {
              throw new IllegalStateException("sold twice");
            }
          });
    }
    pool.shutdown();
  }
}
