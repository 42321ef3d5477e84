import org.syncgrade.api.Mutex;

// Spins for ever.
public class NeverEnters implements Mutex {
  private volatile boolean held = true;

  public void acquire() { while (held) {} }

  public void release() {}
}
