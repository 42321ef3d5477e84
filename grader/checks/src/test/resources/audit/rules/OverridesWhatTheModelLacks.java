import java.util.concurrent.*;
import org.syncgrade.api.Mutex;

public class OverridesWhatTheModelLacks implements Mutex {
  public void acquire() {
    new CompletableFuture<Integer>() {
      @Override
      public Executor defaultExecutor() {
        return null;
      }
    };
  }

  public void release() {}
}
