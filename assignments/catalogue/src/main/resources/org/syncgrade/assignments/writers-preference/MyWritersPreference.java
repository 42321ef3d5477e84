import org.syncgrade.api.ReadersWriters;

public class MyWritersPreference implements ReadersWriters {
  public MyWritersPreference() {}

  @Override
  public void startRead() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void endRead() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void startWrite() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void endWrite() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
