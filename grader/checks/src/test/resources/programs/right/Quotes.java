// Stages with time-outs, delays and fallbacks. What loses a race may fail unseen.
import static java.util.concurrent.TimeUnit.*;

import java.util.concurrent.*;

public class Quotes {
  static int left;
  static int right;

  public static void main(String[] args) {
    CompletableFuture<Integer> silent = new CompletableFuture<>();
    int fallback =
        silent
            .orTimeout(2, SECONDS)
            .exceptionallyCompose(e -> CompletableFuture.supplyAsync(() -> 7))
            .join();
    assert fallback == 7;

    CompletableFuture<String> twice = new CompletableFuture<>();
    twice.completeOnTimeout("early", 10, MILLISECONDS).orTimeout(5, MINUTES);
    assert twice.join().equals("early");

    Executor later = CompletableFuture.delayedExecutor(100, MILLISECONDS);
    assert CompletableFuture.supplyAsync(() -> 1, later).orTimeout(1, MINUTES).join() == 1;

    CompletableFuture<Integer> loser = new CompletableFuture<>();
    CompletableFuture<Integer> broken = loser.thenApply(n -> n / 0);
    assert broken.applyToEitherAsync(CompletableFuture.completedFuture(3), n -> n).join() == 3;
    loser.complete(1);

    CompletableFuture.runAsync(() -> left++)
        .runAfterBothAsync(CompletableFuture.runAsync(() -> right++), () -> left += right)
        .whenCompleteAsync((nothing, thrown) -> left++)
        .join();
    assert left == 3;
  }
}
