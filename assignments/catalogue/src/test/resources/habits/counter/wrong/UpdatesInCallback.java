// loses: safety, race-free
import java.util.stream.IntStream;
import org.syncgrade.api.Counter;

public class UpdatesInCallback implements Counter {
  private int n;
  public void increment() { IntStream.range(0, 1).forEach(i -> n++); }
  public void decrement() { IntStream.range(0, 1).forEach(i -> n--); }
  public int get() { return n; }
}
