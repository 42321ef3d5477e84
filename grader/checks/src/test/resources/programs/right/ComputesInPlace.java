import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class ComputesInPlace {
  public static void main(String[] args) throws Exception {
    Map<String, int[]> counts = new ConcurrentHashMap<>(Map.of("key", new int[1]));
    List<int[]> cells = Collections.synchronizedList(new ArrayList<>(List.<int[]>of(new int[1])));
    Runnable task =
        () -> {
          counts.compute(
              "key",
              (key, count) -> {
                count[0]++;
                return count;
              });
          cells.forEach(cell -> cell[0]++);
        };
    new Thread(task).start();
    new Thread(task).start();
  }
}
