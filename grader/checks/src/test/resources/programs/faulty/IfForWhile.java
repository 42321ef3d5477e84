// finds: deadlock, exception

import java.util.LinkedList;
import java.util.Queue;

public class IfForWhile {
  static final Queue<Integer> items = new LinkedList<>();

  public static void main(String[] args) throws Exception {
    for (int i = 0; i < 2; i++) {
      new Thread(
              () -> {
                synchronized (items) {
                  try {
                    if (items.isEmpty()) {
                      items.wait();
                    }
                  } catch (InterruptedException e) {
                  }
                  items.remove();
                }
              })
          .start();
    }
    synchronized (items) {
      items.add(1);
      items.notifyAll();
    }
  }
}
