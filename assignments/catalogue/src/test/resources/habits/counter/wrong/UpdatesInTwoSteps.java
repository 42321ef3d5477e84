// loses: safety
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import org.syncgrade.api.Counter;

/** Each call on the updater is atomic, but the two together are not. */
public class UpdatesInTwoSteps implements Counter {
  private static final AtomicIntegerFieldUpdater<UpdatesInTwoSteps> VALUE =
      AtomicIntegerFieldUpdater.newUpdater(UpdatesInTwoSteps.class, "value");

  private volatile int value;

  public void increment() {
    VALUE.set(this, VALUE.get(this) + 1);
  }

  public void decrement() {
    VALUE.decrementAndGet(this);
  }

  public int get() {
    return VALUE.get(this);
  }
}
