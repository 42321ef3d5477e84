import java.util.concurrent.*;
import org.syncgrade.api.Mutex;

public class WrapsAPhaser implements Mutex {
  public void acquire() {
    new Phaser(1);
  }

  public void release() {}
}
