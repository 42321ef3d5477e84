// loses: allowed-api
// BinarySemaphore is supplied for another assignment.

import java.util.Arrays;
import org.syncgrade.api.BinarySemaphore;
import org.syncgrade.api.PrecedenceGraph;

public class BorrowedBinarySemaphore implements PrecedenceGraph {
  private static final int[][] EDGES = {{1, 2}, {1, 3}, {2, 4}, {2, 5}, {3, 6}, {4, 6}, {5, 6}};
  private final BinarySemaphore[] edge = new BinarySemaphore[EDGES.length];

  public BorrowedBinarySemaphore() {
    Arrays.setAll(edge, i -> new BinarySemaphore(0));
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
