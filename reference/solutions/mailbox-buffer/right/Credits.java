import org.syncgrade.api.Buffer;
import org.syncgrade.api.MessageQueue;

/** A producer pays for each item with an empty message, which the consumer sends back. */
public class Credits<T> implements Buffer<T> {
  private final MessageQueue<Object> mayProduce = new MessageQueue<>();
  private final MessageQueue<T> mayConsume = new MessageQueue<>();

  public Credits(int capacity) throws InterruptedException {
    for (int i = 0; i < capacity; i++) {
      mayProduce.send(null);
    }
  }

  public void put(T item) throws InterruptedException {
    mayProduce.receive();
    mayConsume.send(item);
  }

  public T take() throws InterruptedException {
    T item = mayConsume.receive();
    mayProduce.send(null);
    return item;
  }
}
