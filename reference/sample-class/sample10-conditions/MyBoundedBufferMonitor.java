import java.util.concurrent.locks.*;
import org.syncgrade.api.Buffer;

public class MyBoundedBufferMonitor<T> implements Buffer<T> {
    private final Lock lock = new ReentrantLock();
    private final Condition notFull = lock.newCondition();
    private final Condition notEmpty = lock.newCondition();
    private final Object[] slots;
    private int in, out, count;

    public MyBoundedBufferMonitor(int capacity) {
        slots = new Object[capacity];
    }

    public void put(T item) throws InterruptedException {
        lock.lock();
        try {
            while (count == slots.length) notFull.await();
            slots[in] = item;
            in = (in + 1) % slots.length;
            count++;
            notEmpty.signal();
        } finally {
            lock.unlock();
        }
    }

    @SuppressWarnings("unchecked")
    public T take() throws InterruptedException {
        lock.lock();
        try {
            while (count == 0) notEmpty.await();
            T item = (T) slots[out];
            out = (out + 1) % slots.length;
            count--;
            notFull.signal();
            return item;
        } finally {
            lock.unlock();
        }
    }
}
