import java.util.concurrent.Semaphore;
import org.syncgrade.api.DiningTable;

class DiningPhilosophers implements DiningTable {
    final Semaphore[] fork;

    DiningPhilosophers(int n) {
        fork = new Semaphore[n];
        for (int i = 0; i < n; i++) fork[i] = new Semaphore(1);
    }

    public void pickUp(int i) throws InterruptedException {
        fork[i].acquire();
        fork[(i + 1) % fork.length].acquire();
    }

    public void putDown(int i) {
        fork[i].release();
        fork[(i + 1) % fork.length].release();
    }
}
