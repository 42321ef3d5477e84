import org.syncgrade.api.Counter;

class MyCounter implements Counter {
  private int count;
  public synchronized void increment() { count++; }
  public synchronized void decrement() { count--; }
  public synchronized int get() { return count; }
}

void main() {
  IO.println(new MyCounter().get());
}
