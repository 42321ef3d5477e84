// loses: no-busy-wait
// A consumer keeps looking for an item, instead of blocking in receive().

import java.util.ArrayDeque;
import java.util.Queue;
import org.syncgrade.api.Buffer;
import org.syncgrade.api.MessageQueue;

public class Polling<T> implements Buffer<T> {
  private final MessageQueue<String> mutex = new MessageQueue<>();
  private final MessageQueue<String> empty = new MessageQueue<>();
  private final MessageQueue<String> full = new MessageQueue<>();
  private final Queue<T> items = new ArrayDeque<>();

  public Polling(int capacity) throws InterruptedException {
    mutex.send("token");
    for (int i = 0; i < capacity; i++) {
      empty.send("slot");
    }
  }

  public void put(T item) throws InterruptedException {
    empty.receive();
    mutex.receive();
    items.add(item);
    mutex.send("token");
    full.send("item");
  }

  public T take() throws InterruptedException {
    while (full.tryReceive().isEmpty()) {
      Thread.yield();
    }
    mutex.receive();
    T item = items.remove();
    mutex.send("token");
    empty.send("slot");
    return item;
  }
}
