import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class SwapsInSubLists {
  public static void main(String[] args) throws Exception {
    List<Integer> all = new ArrayList<>(List.of(4, 3, 2, 1));
    Thread[] ts = new Thread[2];
    for (int t = 0; t < 2; t++) {
      List<Integer> part = all.subList(2 * t, 2 * t + 2);
      ts[t] = new Thread(() -> Collections.swap(part, 0, 1));
      ts[t].start();
    }
    for (Thread t : ts) t.join();
  }
}
