// Groups that are counted, interrupted and joined, and one that handles what its threads throw.
import java.util.concurrent.*;

public class Crew {
  static volatile String blamed;
  static int stopped;

  public static void main(String[] args) throws Exception {
    ThreadGroup crew =
        new ThreadGroup("crew") {
          @Override
          public void uncaughtException(Thread thread, Throwable thrown) {
            blamed = thread.getName();
            super.uncaughtException(thread, thrown);
          }
        };
    ThreadGroup night = new ThreadGroup(crew, "night");
    for (ThreadGroup group : new ThreadGroup[] {crew, night}) {
      new Thread(group, Crew::rest).start();
    }
    Thread[] members = new Thread[crew.activeCount()];
    assert crew.enumerate(members) == 2 && night.activeCount() == 1;
    crew.list();
    crew.interrupt();
    for (Thread member : members) {
      member.join();
    }
    assert stopped == 2 && crew.activeCount() == 0;

    Thread clumsy = new Thread(night, () -> Integer.parseInt("x"), "clumsy");
    clumsy.start();
    clumsy.join();
    assert blamed.equals("clumsy");
  }

  static void rest() {
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      synchronized (Crew.class) {
        stopped++;
      }
    }
  }
}
