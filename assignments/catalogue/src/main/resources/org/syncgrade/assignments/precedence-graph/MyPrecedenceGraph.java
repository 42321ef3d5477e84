import org.syncgrade.api.PrecedenceGraph;

public class MyPrecedenceGraph implements PrecedenceGraph {
  public MyPrecedenceGraph() {}

  @Override
  public void run(int step, Runnable work) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
