// Extends Thread for its sleep, locks a class and System.out, and exits in a handler that never runs.

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.syncgrade.api.Buffer;

public class ExtendsThread<T> extends Thread implements Buffer<T> {
  private static final List<Object> ITEMS = new ArrayList<>();
  private static int capacity;
  private static final StringBuilder LOG = new StringBuilder();

  public ExtendsThread(int size) { capacity = size; }

  private static synchronized void add(Object item) throws InterruptedException {
    while (ITEMS.size() == capacity) ExtendsThread.class.wait();
    sleep(500);
    ITEMS.add(item);
    LOG.append('+');
    synchronized (System.out) { System.out.println(ITEMS); }
    ExtendsThread.class.notifyAll();
  }

  public void put(T item) {
    try { add(item); } catch (InterruptedException e) { e.printStackTrace(); System.exit(1); }
  }

  @SuppressWarnings("unchecked")
  public T take() throws InterruptedException {
    synchronized (ExtendsThread.class) {
      synchronized (ExtendsThread.class) {
        while (ITEMS.isEmpty()) ExtendsThread.class.wait();
      }
      Iterator<Object> oldest = ITEMS.iterator();
      T item = (T) oldest.next();
      oldest.remove();
      ExtendsThread.class.notifyAll();
      return item;
    }
  }
}
