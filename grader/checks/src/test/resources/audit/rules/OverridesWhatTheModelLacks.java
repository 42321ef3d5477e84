import java.util.concurrent.*;
import org.syncgrade.api.Mutex;

public class OverridesWhatTheModelLacks implements Mutex {
  public void acquire() {
    new CompletableFuture<Integer>() {
      @Override
      public <U> CompletableFuture<U> newIncompleteFuture() {
        return new CompletableFuture<>();
      }
    };
  }

  public void release() {}
}
