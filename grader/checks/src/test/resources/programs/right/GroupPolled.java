// Main waits until the group is empty. A thread that a member starts belongs to it too.
public class GroupPolled {
  static int result;

  public static void main(String[] args) throws Exception {
    ThreadGroup workers = new ThreadGroup("workers");
    new Thread(workers, () -> new Thread(() -> result = 42).start()).start();
    while (workers.activeCount() > 0) {
      Thread.sleep(10);
    }
    assert result == 42;
  }
}
