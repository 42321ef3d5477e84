package os.hw2;

import org.junit.jupiter.api.Test;

class BakeryLockTest {
    @Test
    void locksAndUnlocks() {
        BakeryLock lock = new BakeryLock(2);
        lock.lock(0);
        lock.unlock(0);
    }
}
