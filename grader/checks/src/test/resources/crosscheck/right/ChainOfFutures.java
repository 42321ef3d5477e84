import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.syncgrade.api.Mutex;

// Each thread waits for the future of the one before it.
public class ChainOfFutures implements Mutex {
  private final AtomicReference<CompletableFuture<Void>> tail =
      new AtomicReference<>(CompletableFuture.completedFuture(null));
  private CompletableFuture<Void> holder;

  public void acquire() throws InterruptedException {
    CompletableFuture<Void> mine = new CompletableFuture<>();
    tail.getAndSet(mine).join();
    holder = mine;
  }

  public void release() throws InterruptedException {
    holder.complete(null);
  }
}
