import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class Peterson implements IdLock {
    private final AtomicIntegerArray flag = new AtomicIntegerArray(2);
    private volatile int turn;

    public void lock(int i) {
        int j = 1 - i;
        turn = j;
        flag.set(i, 1);
        while (flag.get(j) == 1 && turn == j) {
            Thread.yield();
        }
    }

    public void unlock(int i) {
        flag.set(i, 0);
    }
}
