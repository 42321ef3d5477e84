import java.util.concurrent.locks.ReentrantLock;
import org.syncgrade.api.IdLock;

public class MyPeterson implements IdLock {
    private final ReentrantLock lock = new ReentrantLock(true);

    public void lock(int id) {
        lock.lock();
    }

    public void unlock(int id) {
        lock.unlock();
    }
}
