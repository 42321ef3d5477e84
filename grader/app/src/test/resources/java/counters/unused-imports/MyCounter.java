import com.google.common.collect.*;
import static org.mockito.Mockito.*;
import static org.hamcrest.Matchers.is;
import sun.security.x509.X500Name;
import com.sun.org.apache.xpath.internal.operations.Bool;
import java.util.SequencedMap;
import lombok.Data;
import week1.Draft;
import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;

  public synchronized void increment() {
    count++;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
