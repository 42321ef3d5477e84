import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.PrecedenceGraph;

/** Each edge is a semaphore: its tail releases it, and its head acquires it. */
public class SemaphorePerEdge implements PrecedenceGraph {
  private static final int[][] EDGES = {{1, 2}, {1, 3}, {2, 4}, {2, 5}, {3, 6}, {4, 6}, {5, 6}};
  private final Semaphore[] edge = new Semaphore[EDGES.length];

  public SemaphorePerEdge() {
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
