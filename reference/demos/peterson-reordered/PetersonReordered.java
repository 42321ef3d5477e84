import org.syncgrade.api.IdLock;

/** Peterson's algorithm, copied from the textbook with no volatile. */
public class PetersonReordered implements IdLock {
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
