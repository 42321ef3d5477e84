// The future stages run on a private pool; the synchronized map's view is iterated under the map's own lock, and the burnt toast is recovered.
import java.util.*;
import java.util.concurrent.*;
public class Breakfast {
  static final Map<String, Long> stamps = Collections.synchronizedMap(new LinkedHashMap<>());
  static String done(String what) {
    stamps.compute(what, (k, old) -> System.nanoTime());
    StringBuilder line = new StringBuilder("so far:");
    synchronized (stamps) { for (String k : stamps.keySet()) line.append(' ').append(k); }
    System.out.println(line);
    return what;
  }
  public static void main(String[] args) {
    ExecutorService cooks = Executors.newFixedThreadPool(2);
    var egg = CompletableFuture.supplyAsync(() -> done("egg"), cooks);
    var toast = CompletableFuture.<String>supplyAsync(() -> { throw new IllegalStateException("burnt"); }, cooks)
        .exceptionally(e -> done("bread"));
    String plate = egg.thenCombineAsync(toast, (a, b) -> done(a + " on " + b), cooks).join();
    cooks.shutdown();
    if (!plate.equals("egg on bread") || stamps.size() != 3) throw new AssertionError(plate);
  }
}
