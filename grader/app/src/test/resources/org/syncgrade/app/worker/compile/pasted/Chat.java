Here is the class that you asked for:

```java
import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;
  public synchronized void increment() { count++; }
  public synchronized void decrement() { count--; }
  public synchronized int get() { return count; }
}
```
