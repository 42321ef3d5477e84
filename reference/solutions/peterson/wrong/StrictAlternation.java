// loses: progress
// A thread waits for its turn even when the other one never comes.

import org.syncgrade.api.IdLock;

public class StrictAlternation implements IdLock {
  private volatile int turn;

  public void lock(int id) {
    while (turn != id) {}
  }

  public void unlock(int id) {
    turn = 1 - id;
  }
}
