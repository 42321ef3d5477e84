import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** A latecomer's interrupt breaks the next round, not the one whose action is running. */
public class InterruptedBesideTheAction {
  public static void main(String[] args) throws Exception {
    CountDownLatch acting = new CountDownLatch(1);
    AtomicInteger rounds = new AtomicInteger();
    CyclicBarrier barrier =
        new CyclicBarrier(
            2,
            () -> {
              acting.countDown();
              rounds.incrementAndGet();
            });
    Runnable party =
        () -> {
          try {
            barrier.await();
          } catch (Exception e) {
            throw new AssertionError(e);
          }
        };
    new Thread(party).start();
    new Thread(party).start();
    acting.await();
    Thread.currentThread().interrupt();
    try {
      barrier.await();
    } catch (InterruptedException expected) {
      assert barrier.isBroken();
    }
  }
}
