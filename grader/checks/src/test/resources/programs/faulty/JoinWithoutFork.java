// finds: deadlock
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveTask;

public class JoinWithoutFork extends RecursiveTask<Integer> {
  final int n;

  JoinWithoutFork(int n) {
    this.n = n;
  }

  @Override
  protected Integer compute() {
    return n < 2 ? n : new JoinWithoutFork(n - 1).join() + new JoinWithoutFork(n - 2).compute();
  }

  public static void main(String[] args) {
    System.out.println(new ForkJoinPool().invoke(new JoinWithoutFork(3)));
  }
}
