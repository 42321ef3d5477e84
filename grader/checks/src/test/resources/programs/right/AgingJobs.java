import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** The queue compares its jobs under its lock, so whoever has taken one may change it. */
public class AgingJobs {
  static class Job implements Comparable<Job> {
    int served;

    public int compareTo(Job other) {
      return served - other.served;
    }
  }

  public static void main(String[] args) throws Exception {
    BlockingQueue<Job> ready =
        new PriorityBlockingQueue<>(List.of(new Job(), new Job(), new Job()));
    Runnable cpu =
        () -> {
          Job job = ready.remove();
          job.served++;
          ready.add(job);
        };
    Thread other = new Thread(cpu);
    other.start();
    cpu.run();
    other.join();
    assert ready.stream().mapToInt(job -> job.served).sum() == 2;
  }
}
