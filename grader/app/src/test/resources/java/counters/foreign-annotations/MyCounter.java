import javax.annotation.*;
import javax.annotation.concurrent.GuardedBy;
import org.jetbrains.annotations.Contract;
import org.jetbrains.annotations.Level;
import org.syncgrade.api.Counter;

@com.example.Author(name = "sample",
    tags = {@com.example.Tag("os")})
@Contract(level = Level.HIGH)
@ThreadSafe
public class MyCounter implements Counter {
  @GuardedBy("this") private int count;

  public synchronized void increment() {
    @Nonnull Integer by = 1;
    java.util.List<@org.checkerframework.checker.nullness.qual.NonNull String> none = null;
    count += by;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
