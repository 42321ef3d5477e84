import org.syncgrade.api.Monitor;

public class MyHoareMonitor implements Monitor {
  public MyHoareMonitor(int conditions) {}

  @Override
  public void enter() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void leave() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void await(int condition) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void signal(int condition) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
