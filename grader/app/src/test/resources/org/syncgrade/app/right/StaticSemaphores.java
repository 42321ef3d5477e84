import java.util.concurrent.Semaphore;
import org.syncgrade.api.Buffer;

public class StaticSemaphores<T> implements Buffer<T> {
  static final Semaphore free = new Semaphore(1);
  static final Semaphore filled = new Semaphore(0);
  static Object item;

  public void put(T next) throws InterruptedException {
    free.acquire();
    item = next;
    filled.release();
  }

  @SuppressWarnings("unchecked")
  public T take() throws InterruptedException {
    filled.acquire();
    T taken = (T) item;
    free.release();
    return taken;
  }
}
