import java.util.concurrent.*;
import org.syncgrade.api.Mutex;

public class CallsWhatTheModelLacks implements Mutex {
  public void acquire() {
    new CompletableFuture<>().minimalCompletionStage();
  }

  public void release() {}
}
