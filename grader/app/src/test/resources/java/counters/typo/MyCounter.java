import javafx.util.Pair;
import com.example.unused.*;
import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;

  public synchronized void increment() {
    cont++;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
