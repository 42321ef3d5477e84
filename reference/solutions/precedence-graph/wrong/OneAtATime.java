// loses: concurrency
// A mutex around the work keeps independent steps from overlapping.

import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.PrecedenceGraph;

public class OneAtATime implements PrecedenceGraph {
  private static final int[][] EDGES = {{1, 2}, {1, 3}, {2, 4}, {2, 5}, {3, 6}, {4, 6}, {5, 6}};
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore[] edge = new Semaphore[EDGES.length];

  public OneAtATime() {
    Arrays.setAll(edge, i -> new Semaphore(0));
  }

  public void run(int step, Runnable work) throws InterruptedException {
    for (int i = 0; i < EDGES.length; i++) {
      if (EDGES[i][1] == step) {
        edge[i].acquire();
      }
    }
    mutex.acquire();
    work.run();
    mutex.release();
    for (int i = 0; i < EDGES.length; i++) {
      if (EDGES[i][0] == step) {
        edge[i].release();
      }
    }
  }
}
