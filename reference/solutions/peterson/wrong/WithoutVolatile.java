// loses: race-free
// The flags and the turn are plain variables.

import org.syncgrade.api.IdLock;

public class WithoutVolatile implements IdLock {
  private boolean[] flag = new boolean[2];
  private int turn;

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
