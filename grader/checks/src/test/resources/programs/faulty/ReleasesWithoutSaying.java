// finds: deadlock
import java.util.concurrent.locks.*;

public class ReleasesWithoutSaying {
  static class Latch extends AbstractQueuedLongSynchronizer {
    @Override
    protected long tryAcquireShared(long unused) {
      return getState() == 1 ? 1 : -1;
    }

    @Override
    protected boolean tryReleaseShared(long unused) {
      setState(1);
      return false;
    }
  }

  static int answer;

  public static void main(String[] args) {
    Latch latch = new Latch();
    for (int i = 0; i < 3; i++) {
      new Thread(() -> {
        latch.acquireShared(0);
        assert answer == 42;
      }).start();
    }
    answer = 42;
    latch.releaseShared(0);
  }
}
