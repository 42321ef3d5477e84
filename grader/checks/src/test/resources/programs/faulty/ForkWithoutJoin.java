// finds: data-race, exception
import java.util.concurrent.RecursiveAction;

public class ForkWithoutJoin extends RecursiveAction {
  int result;

  @Override
  protected void compute() {
    result = 42;
  }

  public static void main(String[] args) {
    ForkWithoutJoin task = new ForkWithoutJoin();
    task.fork();
    assert task.result == 42;
  }
}
