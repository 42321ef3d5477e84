import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

public class PublishesThroughCollections {
  static class Box {
    int v;
  }

  public static void main(String[] args) throws Exception {
    Queue<Box> q = new ConcurrentLinkedQueue<>();
    Map<String, Box> m = new ConcurrentHashMap<>();
    Map<String, Box> sm = Collections.synchronizedMap(new HashMap<>());
    new Thread(
            () -> {
              for (int i = 0; i < 3; i++) {
                Box b = new Box();
                b.v = 1;
                if (i == 0) q.offer(b);
                else if (i == 1) m.put("a", b);
                else sm.put("a", b);
              }
            })
        .start();
    Box b;
    while ((b = q.poll()) == null)
      ;
    b.v++;
    while (m.isEmpty())
      ;
    for (Map.Entry<String, Box> e : m.entrySet()) e.getValue().v++;
    while (!sm.containsKey("a"))
      ;
    sm.values().forEach(x -> x.v++);
  }
}
