import java.util.*;
import java.util.concurrent.*;

public class Till {
  public static void main(String[] args) throws Exception {
    int[] takings = new int[2];
    Future<Integer> broken;
    try (var executor = Executors.newVirtualThreadPerTaskExecutor()) {
      executor.execute(() -> takings[0] = 1);
      broken = executor.submit(() -> 1 / takings[1]++);
    }
    assert takings[0] + takings[1] == 2 && broken.state() == Future.State.FAILED;

    try (var executor = Executors.newThreadPerTaskExecutor(Thread.ofPlatform().factory())) {
      executor.submit(() -> new SynchronousQueue<String>().take());
      // An interrupt makes close stop the tasks.
      Thread.currentThread().interrupt();
    }
    assert Thread.interrupted();
  }
}
