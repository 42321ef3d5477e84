// loses: progress, concurrency
// The steps run in the order of their numbers, so each waits for some that it does not need.

import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.PrecedenceGraph;

public class OneChain implements PrecedenceGraph {
  private static final int[][] EDGES = {{1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}};
  private final Semaphore[] edge = new Semaphore[EDGES.length];

  public OneChain() {
    Arrays.setAll(edge, i -> new Semaphore(0));
  }

  public void run(int step, Runnable work) throws InterruptedException {
    for (int i = 0; i < EDGES.length; i++) {
      if (EDGES[i][1] == step) {
        edge[i].acquire();
      }
    }
    work.run();
    for (int i = 0; i < EDGES.length; i++) {
      if (EDGES[i][0] == step) {
        edge[i].release();
      }
    }
  }
}
