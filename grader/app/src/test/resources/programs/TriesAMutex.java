import org.syncgrade.api.Mutex;

public class TriesAMutex implements Mutex {
  public void acquire() {}

  public void release() {}

  public static void main(String[] args) {
    new TriesAMutex().acquire();
  }
}
