import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

public class SafeCollections {
  public static void main(String[] args) throws Exception {
    List<Integer> list = Collections.synchronizedList(new ArrayList<>());
    Map<String, Integer> counts = new ConcurrentHashMap<>();
    AtomicInteger made = new AtomicInteger();
    List<String> log = new CopyOnWriteArrayList<>();
    StringBuffer text = new StringBuffer();
    Runnable task =
        () -> {
          list.add(1);
          synchronized (list) {
            for (int item : list) {
              text.append(item);
            }
          }
          counts.computeIfAbsent("made", key -> made.incrementAndGet());
          counts.merge("runs", 1, Integer::sum);
          log.add("done");
          for (String line : log) {
            System.out.println(line);
          }
        };
    Thread a = new Thread(task);
    Thread b = new Thread(task);
    a.start();
    b.start();
    a.join();
    b.join();
    assert made.get() == 1 && counts.get("runs") == 2 && text.length() >= 3;
  }
}
