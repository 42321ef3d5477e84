import org.syncgrade.api.*;

public class Solution implements Counter {
    volatile int count;

    public void increment() { count++; }

    public void decrement() { count--; }

    public int get() { return count; }
}
