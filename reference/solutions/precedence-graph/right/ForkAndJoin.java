import java.util.concurrent.Semaphore;
import org.syncgrade.api.PrecedenceGraph;

/** Three counting semaphores: one for each fork in the graph, and one for the join. */
public class ForkAndJoin implements PrecedenceGraph {
  private final Semaphore afterOne = new Semaphore(0);
  private final Semaphore afterTwo = new Semaphore(0);
  private final Semaphore join = new Semaphore(0);

  public void run(int step, Runnable work) throws InterruptedException {
    switch (step) {
      case 1 -> {
        work.run();
        afterOne.release(2);
      }
      case 2 -> {
        afterOne.acquire();
        work.run();
        afterTwo.release(2);
      }
      case 3 -> {
        afterOne.acquire();
        work.run();
        join.release();
      }
      case 4, 5 -> {
        afterTwo.acquire();
        work.run();
        join.release();
      }
      default -> {
        join.acquire(3);
        work.run();
      }
    }
  }
}
