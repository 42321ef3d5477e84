// loses: race-free
// volatile covers the reference to the array, and none of its elements.

import org.syncgrade.api.IdLock;

public class VolatileArray implements IdLock {
  private volatile boolean[] flag = new boolean[2];
  private volatile int turn;

  public void lock(int id) {
    int other = 1 - id;
    flag[id] = true;
    turn = other;
    while (flag[other] && turn == other) {}
  }

  public void unlock(int id) {
    flag[id] = false;
  }
}
