// loses: no-busy-wait
// A waiter keeps looking for the token, instead of blocking in receive().

import org.syncgrade.api.MessageQueue;
import org.syncgrade.api.Mutex;

public class Polling implements Mutex {
  private final MessageQueue<Object> box = new MessageQueue<>();

  public Polling() throws InterruptedException {
    box.send("token");
  }

  public void acquire() throws InterruptedException {
    while (box.tryReceive().isEmpty()) {
      Thread.yield();
    }
  }

  public void release() throws InterruptedException {
    box.send("token");
  }
}
