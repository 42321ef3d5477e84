// loses: progress
// A thread says that it waits only after missing the token, when the holder may be gone.

import org.syncgrade.api.MessageQueue;
import org.syncgrade.api.Mutex;

public class KnocksTooLate implements Mutex {
  private final MessageQueue<String> box = new MessageQueue<>();
  private final MessageQueue<String> knocks = new MessageQueue<>();
  private final MessageQueue<String> door = new MessageQueue<>();

  public KnocksTooLate() throws InterruptedException {
    box.send("token");
  }

  public void acquire() throws InterruptedException {
    if (box.tryReceive().isEmpty()) {
      knocks.send("knock");
      door.receive();
    }
  }

  public void release() throws InterruptedException {
    (knocks.tryReceive().isPresent() ? door : box).send("token");
  }
}
