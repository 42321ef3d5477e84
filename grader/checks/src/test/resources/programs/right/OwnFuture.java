// A subclass of CompletableFuture, used as a CompletionStage, with an executor of its own.
import java.util.concurrent.*;
import java.util.function.*;

public class OwnFuture extends CompletableFuture<Integer> {
  int stages;

  @Override
  public <U> CompletableFuture<U> thenApply(Function<? super Integer, ? extends U> function) {
    stages++;
    return super.thenApply(function);
  }

  @Override
  public Executor defaultExecutor() {
    return Runnable::run;
  }

  public static void main(String[] args) {
    OwnFuture own = new OwnFuture();
    CompletionStage<Integer> stage = own;
    CompletionStage<Integer> sum = stage.thenCombineAsync(stage.thenApply(n -> n + 1), Integer::sum);
    own.complete(1);
    assert sum.toCompletableFuture().getNow(0) == 3 && own.stages == 1;
  }
}
