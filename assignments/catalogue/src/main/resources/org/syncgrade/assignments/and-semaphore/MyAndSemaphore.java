import org.syncgrade.api.AndSemaphores;

public class MyAndSemaphore implements AndSemaphores {
  public MyAndSemaphore(int[] initial) {}

  @Override
  public void acquireAll(int... ids) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void releaseAll(int... ids) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
