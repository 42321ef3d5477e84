// loses: safety, progress, race-free
import java.util.*;
import org.syncgrade.api.*;

public class ReleaseOutsideMonitor implements AndSemaphores {
  private final int[] values;
  public ReleaseOutsideMonitor(int[] initial) { values = initial.clone(); }
  public synchronized void acquireAll(int... ids) throws InterruptedException {
    while (Arrays.stream(ids).anyMatch(i -> values[i] == 0)) wait();
    Arrays.stream(ids).forEach(i -> values[i]--);
  }
  public void releaseAll(int... ids) {
    Arrays.stream(ids).forEach(i -> values[i]++);
    synchronized (this) { notifyAll(); }
  }
}
