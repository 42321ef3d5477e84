import java.util.concurrent.*;

// Correct: a stage that its executor rejects completes exceptionally, and exceptionally() handles
// it.
public class RejectedStage {
  public static void main(String[] a) {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    CompletableFuture<Integer> first = new CompletableFuture<>();
    CompletableFuture<Integer> last = first.thenApplyAsync(x -> x + 1, pool).exceptionally(e -> -1);
    pool.shutdown();
    first.complete(1);
    System.out.println(last.join());
  }
}
