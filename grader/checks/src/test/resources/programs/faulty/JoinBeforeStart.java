// finds: exception
public class JoinBeforeStart {
  static volatile boolean ready, done;
  public static void main(String[] args) {
    Thread worker = new Thread(() -> done = true);
    new Thread(() -> {
      try {
        if (ready) { worker.join(); assert done; } // join returns at once if not yet started
      } catch (InterruptedException e) {}
    }).start();
    ready = true;
    worker.start();
  }
}
