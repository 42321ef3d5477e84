// loses: race-free, no-busy-wait
// A step spins on plain flags until its predecessors are done.

import org.syncgrade.api.PrecedenceGraph;

public class SpinsOnPlainFlags implements PrecedenceGraph {
  private static final int[][] BEFORE = {{}, {}, {1}, {1}, {2}, {2}, {3, 4, 5}};
  private final boolean[] done = new boolean[7];

  public void run(int step, Runnable work) {
    for (int predecessor : BEFORE[step]) {
      while (!done[predecessor]) {}
    }
    work.run();
    done[step] = true;
  }
}
