import java.util.concurrent.Semaphore;
import org.syncgrade.api.DiningTable;

public class MyDiningPhilosophers implements DiningTable {
    private static Semaphore[] chopsticks;

    public MyDiningPhilosophers(int n) {
        chopsticks = new Semaphore[n];
        java.util.Arrays.setAll(chopsticks, i -> new Semaphore(1));
    }

    public void pickUp(int i) throws InterruptedException {
        int right = (i + 1) % chopsticks.length;
        chopsticks[Math.min(i, right)].acquire();
        chopsticks[Math.max(i, right)].acquire();
    }

    public void putDown(int i) {
        chopsticks[i].release();
        chopsticks[(i + 1) % chopsticks.length].release();
    }
}
