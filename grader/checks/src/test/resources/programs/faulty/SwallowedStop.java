// finds: livelock
// An interrupt that meets the sleep is cleared and ignored, so the worker polls an empty queue for ever while main joins.
import java.util.*;
import java.util.concurrent.*;
public class SwallowedStop {
    static void nap(long ms) {
        try { Thread.sleep(ms); } catch (InterruptedException e) { System.err.println("nap cut short"); }
    }
    public static void main(String[] args) throws InterruptedException {
        Queue<String> jobs = new ConcurrentLinkedQueue<>(List.of("essay", "slides"));
        CountDownLatch printed = new CountDownLatch(2);
        Thread spooler = new Thread(() -> {
            int idle = 0;
            while (!Thread.currentThread().isInterrupted()) {
                String job = jobs.poll();
                if (job == null) { System.out.println("idle " + ++idle); nap(50); }
                else { System.out.println("printing " + job); printed.countDown(); }
            }
        });
        spooler.start();
        printed.await();
        spooler.interrupt();
        spooler.join();
    }
}
