import org.syncgrade.api.ReadersWriters;

public class MyReadersWritersFair implements ReadersWriters {
  public MyReadersWritersFair() {}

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
