import org.syncgrade.api.MessageQueue;
import org.syncgrade.api.Mutex;

/** The mailbox holds one token, and whoever has received it holds the mutex. */
public class Token implements Mutex {
  private final MessageQueue<Object> box = new MessageQueue<>();

  public Token() throws InterruptedException {
    box.send(null);
  }

  public void acquire() throws InterruptedException {
    box.receive();
  }

  public void release() throws InterruptedException {
    box.send(null);
  }
}
