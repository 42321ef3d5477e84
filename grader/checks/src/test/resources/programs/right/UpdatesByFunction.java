import java.util.*;
import java.util.concurrent.atomic.*;

/** Each kind of update by a function gives what the JDK gives, and loses nothing. */
public class UpdatesByFunction {
  static final AtomicLongFieldUpdater<UpdatesByFunction> TOTAL =
      AtomicLongFieldUpdater.newUpdater(UpdatesByFunction.class, "total");

  volatile long total;

  public static void main(String[] args) throws Exception {
    AtomicInteger count = new AtomicInteger();
    both(() -> count.updateAndGet(n -> n + 1), () -> count.getAndAccumulate(2, Integer::sum));
    assert count.getAndUpdate(n -> 10 * n) == 3 && count.accumulateAndGet(4, (a, b) -> a - b) == 26;
    AtomicLongArray longs = new AtomicLongArray(2);
    assert 1 + longs.accumulateAndGet(1, 5, (a, b) -> a - b) == -4 && longs.get(0) == 0;
    AtomicReference<String> text = new AtomicReference<>("a");
    assert new StringBuilder(text.accumulateAndGet("b", String::concat)).toString().equals("ab");
    UpdatesByFunction owner = new UpdatesByFunction();
    both(() -> TOTAL.getAndUpdate(owner, n -> n + 1), () -> TOTAL.accumulateAndGet(owner, 2, Long::sum));
    assert owner.total == 3;
    AtomicBoolean flag = new AtomicBoolean();
    while (!flag.weakCompareAndSetVolatile(false, true)) {}
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
