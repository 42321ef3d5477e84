import org.syncgrade.api.Water;

public class MyH2o implements Water {
  public MyH2o() {}

  @Override
  public void hydrogen(Runnable bond) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void oxygen(Runnable bond) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
