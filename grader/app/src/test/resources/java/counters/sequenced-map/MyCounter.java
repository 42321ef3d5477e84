import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;

  public synchronized void increment() {
    var m = new java.util.LinkedHashMap<Integer,Integer>(); m.putFirst(1,1); count += m.sequencedValues().getFirst() * m.firstEntry().getValue() * java.util.HashMap.newHashMap(1).values().size() + 1;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
