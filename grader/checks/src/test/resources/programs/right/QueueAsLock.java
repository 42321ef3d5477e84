import java.util.concurrent.*;

// Race-free on the JDK, whose ArrayBlockingQueue has one lock: put() enters, poll() leaves.
public class QueueAsLock {
  static int count;

  public static void main(String[] a) throws Exception {
    BlockingQueue<Integer> slot = new ArrayBlockingQueue<>(1);
    Thread[] all = new Thread[3];
    for (int i = 0; i < all.length; i++) {
      all[i] =
          new Thread(
              () -> {
                try {
                  for (int k = 0; k < 2; k++) {
                    slot.put(k);
                    count++;
                    slot.poll();
                  }
                } catch (InterruptedException e) {
                }
              });
      all[i].start();
    }
    for (Thread t : all) t.join();
    assert count == 6;
  }
}
