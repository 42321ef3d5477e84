import org.syncgrade.api.Buffer;

public class MySpinBuffer<T> implements Buffer<T> {
  public MySpinBuffer(int capacity) {}

  @Override
  public void put(T item) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public T take() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
