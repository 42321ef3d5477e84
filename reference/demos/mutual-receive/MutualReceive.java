import org.syncgrade.api.Channel;
import org.syncgrade.api.MessageQueue;

/** A handshake between a sender and a receiver, in which each listens before it speaks. */
public class MutualReceive<T> implements Channel<T> {
  private final MessageQueue<String> toSender = new MessageQueue<>();
  private final MessageQueue<T> toReceiver = new MessageQueue<>();

  public void send(T message) throws InterruptedException {
    toSender.receive();
    toReceiver.send(message);
  }

  public T receive() throws InterruptedException {
    T message = toReceiver.receive();
    toSender.send("ready");
    return message;
  }
}
