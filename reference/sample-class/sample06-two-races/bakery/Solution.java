import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.*;

public class Solution implements IdLock {
    final AtomicIntegerArray number;

    public Solution(int n) {
        number = new AtomicIntegerArray(n);
    }

    public void lock(int i) {
        int max = 0;
        for (int j = 0; j < number.length(); j++) max = Math.max(max, number.get(j));
        number.set(i, max + 1);
        for (int j = 0; j < number.length(); j++) {
            int n;
            do {
                n = number.get(j);
            } while (n != 0 && (n < max + 1 || (n == max + 1 && j < i)));
        }
    }

    public void unlock(int i) {
        number.set(i, 0);
    }
}
