import org.syncgrade.api.Mutex;

public class MyPriorityInheritance implements Mutex {
  public MyPriorityInheritance() {}

  @Override
  public void acquire() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void release() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
