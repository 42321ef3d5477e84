// finds: data-race

import java.util.*;

/** The text of a record has that of its list. */
public class PrintsRecordWithList {
  record Order(List<Integer> items) {}

  public static void main(String[] args) throws Exception {
    Order order = new Order(new ArrayList<>());
    both(() -> order.items().add(1), () -> System.out.println(order));
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
