import java.util.concurrent.*;
import org.syncgrade.api.Mutex;

public class WrapsAPublisher implements Mutex {
  public void acquire() {
    new SubmissionPublisher<String>();
  }

  public void release() {}
}
