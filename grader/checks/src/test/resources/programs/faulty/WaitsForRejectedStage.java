// finds: exception
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** The pool is shut down before the second stage is due, so that stage fails. */
public class WaitsForRejectedStage {
  public static void main(String[] args) {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    CompletableFuture<Integer> sum =
        CompletableFuture.supplyAsync(() -> 1, pool).thenApplyAsync(n -> n + 1, pool);
    pool.shutdown();
    System.out.println(sum.join());
  }
}
