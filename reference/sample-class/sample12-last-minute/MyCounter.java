import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
    public void increment() {}

    public void decrement() {}

    public int get() {
        return 0;
    }
}
