import java.lang.invoke.*;

public class HandleSpinLock {
  private Thread owner;
  private int count;
  private final VarHandle handle = find(HandleSpinLock.class, "owner", Thread.class);

  static VarHandle find(Class<?> type, String name, Class<?> value) {
    try {
      return MethodHandles.lookup().in(type).findVarHandle(type, name, value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  void add() {
    while (!handle.compareAndSet(this, null, Thread.currentThread())) Thread.yield();
    count++;
    assert owner == Thread.currentThread();
    handle.setRelease(this, null);
  }

  public static void main(String[] args) throws InterruptedException {
    HandleSpinLock counter = new HandleSpinLock();
    Thread other = new Thread(counter::add);
    other.start();
    counter.add();
    other.join();
    assert counter.count == 2;
  }
}
