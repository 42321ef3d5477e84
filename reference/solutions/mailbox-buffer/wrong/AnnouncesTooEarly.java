// loses: safety, race-free
// The item is announced before it is stored, and stored with no token.

import java.util.ArrayDeque;
import java.util.Queue;
import org.syncgrade.api.Buffer;
import org.syncgrade.api.MessageQueue;

public class AnnouncesTooEarly<T> implements Buffer<T> {
  private final MessageQueue<String> mutex = new MessageQueue<>();
  private final MessageQueue<String> empty = new MessageQueue<>();
  private final MessageQueue<String> full = new MessageQueue<>();
  private final Queue<T> items = new ArrayDeque<>();

  public AnnouncesTooEarly(int capacity) throws InterruptedException {
    mutex.send("token");
    for (int i = 0; i < capacity; i++) {
      empty.send("slot");
    }
  }

  public void put(T item) throws InterruptedException {
    empty.receive();
    full.send("item");
    items.add(item);
  }

  public T take() throws InterruptedException {
    full.receive();
    mutex.receive();
    T item = items.remove();
    mutex.send("token");
    empty.send("slot");
    return item;
  }
}
