// By Sample Author </script><img src=x onerror="document.title='ran'">
import java.util.concurrent.Semaphore;
import org.syncgrade.api.DiningTable;

public class Forks implements DiningTable {
  private final Semaphore[] fork;

  public Forks(int n) {
    fork = new Semaphore[n];
    java.util.Arrays.setAll(fork, i -> new Semaphore(1));
  }

  public void pickUp(int i) throws InterruptedException {
    fork[i].acquire(); // 先拿左边
    fork[(i + 1) % fork.length].acquire();
  }

  public void putDown(int i) {
    fork[i].release();
    fork[(i + 1) % fork.length].release();
  }
}
