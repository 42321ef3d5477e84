import java.util.concurrent.BlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;

public class PriorityJobs {
  static class Job implements Comparable<Job> {
    int p;

    Job(int p) {
      this.p = p;
    }

    public int compareTo(Job o) {
      return p - o.p;
    }
  }

  public static void main(String[] args) throws Exception {
    BlockingQueue<Job> q = new PriorityBlockingQueue<>();
    for (int i = 0; i < 2; i++)
      new Thread(
              () -> {
                q.add(new Job(2));
                q.offer(new Job(1));
              })
          .start();
    for (int i = 0; i < 4; i++) q.take().p++;
  }
}
