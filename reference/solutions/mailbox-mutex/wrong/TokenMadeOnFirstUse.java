// loses: safety, race-free
// Two first callers can each make a token.

import org.syncgrade.api.MessageQueue;
import org.syncgrade.api.Mutex;

public class TokenMadeOnFirstUse implements Mutex {
  private final MessageQueue<Object> box = new MessageQueue<>();
  private boolean started;

  public void acquire() throws InterruptedException {
    if (!started) {
      started = true;
      box.send(null);
    }
    box.receive();
  }

  public void release() throws InterruptedException {
    box.send(null);
  }
}
