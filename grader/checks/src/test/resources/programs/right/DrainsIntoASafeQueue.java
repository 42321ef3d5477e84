import java.util.*;
import java.util.concurrent.*;

/** An item is published by each thread-safe collection that it passes through. */
public class DrainsIntoASafeQueue {
  static int note;

  public static void main(String[] args) {
    BlockingQueue<String> orders = new LinkedBlockingQueue<>(List.of("tea"));
    Queue<String> batch = new ConcurrentLinkedQueue<>();
    new Thread(
            () -> {
              note = 1;
              orders.drainTo(batch);
            })
        .start();
    if (new LinkedBlockingQueue<String>().addAll(batch)) {
      assert note == 1;
    }
  }
}
