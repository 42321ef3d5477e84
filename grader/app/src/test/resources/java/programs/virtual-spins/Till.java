import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

public class Till {
  public static void main(String[] args) {
    AtomicInteger turn = new AtomicInteger();
    try (var executor = Executors.newVirtualThreadPerTaskExecutor()) {
      for (int i = 1; i <= 2; i++) {
        int me = i;
        executor.execute(
            () -> {
              turn.set(me);
              while (turn.get() != me) {
                Thread.yield();
              }
            });
      }
    }
  }
}
