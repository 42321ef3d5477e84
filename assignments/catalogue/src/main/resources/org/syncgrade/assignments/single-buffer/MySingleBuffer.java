import org.syncgrade.api.Buffer;

public class MySingleBuffer<T> implements Buffer<T> {
  public MySingleBuffer() {}

  @Override
  public void put(T item) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public T take() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
