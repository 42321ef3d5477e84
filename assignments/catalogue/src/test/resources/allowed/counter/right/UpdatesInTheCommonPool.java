// Each update is a task of the common pool, whose workers stay behind idle.
import java.util.concurrent.CompletableFuture;
import org.syncgrade.api.Counter;

public class UpdatesInTheCommonPool implements Counter {
  private int count;

  private synchronized int add(int change) { return count += change; }

  public void increment() { CompletableFuture.runAsync(() -> add(1)).join(); }

  public void decrement() { CompletableFuture.runAsync(() -> add(-1)).join(); }

  public int get() { return add(0); }
}
