1  import org.syncgrade.api.Counter;
2  
3  public class MyCounter implements Counter {
4    private int count;
5    public synchronized void increment() { count++; }
6    public synchronized void decrement() { count--; }
7    public synchronized int get() { return count; }
8  }
