import org.syncgrade.api.Mutex;

// The racy state is reached only through a lambda in a static field.
public class BehindARunnable implements Mutex {
  private static final class Word {
    volatile boolean held;

    void take() {
      while (held) {}
      held = true;
    }
  }

  private static final Word WORD = new Word();
  private static final Runnable TAKE = WORD::take;

  public void acquire() { TAKE.run(); }

  public void release() { WORD.held = false; }
}
