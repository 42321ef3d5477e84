// finds: data-race
import java.util.*;
import java.util.concurrent.*;

/** The queue is thread-safe, but the list that it is drained into is not. */
public class DrainsIntoOneList {
  public static void main(String[] args) {
    BlockingQueue<String> orders = new LinkedBlockingQueue<>(List.of("tea"));
    List<String> batch = new ArrayList<>();
    new Thread(() -> orders.drainTo(batch)).start();
    System.out.println(batch.size());
  }
}
