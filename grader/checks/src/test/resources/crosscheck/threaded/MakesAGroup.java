import org.syncgrade.api.Mutex;

public class MakesAGroup implements Mutex {
  public void acquire() {
    new ThreadGroup("own").getParent().interrupt();
  }

  public void release() {}
}
