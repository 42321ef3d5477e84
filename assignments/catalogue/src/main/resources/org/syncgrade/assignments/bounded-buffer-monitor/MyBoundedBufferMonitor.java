import org.syncgrade.api.Buffer;

public class MyBoundedBufferMonitor<T> implements Buffer<T> {
  public MyBoundedBufferMonitor(int capacity) {}

  @Override
  public void put(T item) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public T take() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
