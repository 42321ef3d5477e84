import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;

public class EnumWithState {
  enum Fork {
    A,
    B;
    final Semaphore s = new Semaphore(1);
    int uses;
  }

  interface Shared {
    List<String> LOG = Collections.synchronizedList(new ArrayList<>());
  }

  enum Color {
    R,
    G,
    B
  }

  public static void main(String[] args) throws Exception {
    Map<Color, Integer> m = new HashMap<>();
    for (Color c : Color.values()) m.put(c, 0);
    for (int i = 0; i < 2; i++)
      new Thread(
              () -> {
                for (Fork f : java.util.EnumSet.allOf(Fork.class)) {
                  f.s.acquireUninterruptibly();
                  f.uses++;
                  f.s.release();
                  Shared.LOG.add(f.name());
                }
              })
          .start();
  }
}
