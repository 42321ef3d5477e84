import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  /* “ﬁnal” – as on the slide:
  ```
  */
  private String счёт = "ﬁ &lt; ≥";
  private int count;
  public synchronized void increment() { count++; }
  public synchronized void decrement() { count-- }
  public synchronized int get() { return count; }
}
