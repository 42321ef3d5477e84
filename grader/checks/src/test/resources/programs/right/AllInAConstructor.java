public class AllInAConstructor {
  private int count = 0;
  private final Object lock = new Object();

  enum State {
    THINKING,
    HUNGRY,
    EATING
  }

  record Item(int id, String name) {}

  State[] state = new State[3];

  class Worker implements Runnable {
    public void run() {
      for (int i = 0; i < 3; i++) {
        synchronized (lock) {
          count++;
          state[i] = State.EATING;
          switch (state[i]) {
            case EATING ->
                System.out.printf("%s %s %d%n", Thread.currentThread(), new Item(i, "x"), count);
            default -> {}
          }
        }
      }
    }
  }

  AllInAConstructor() throws Exception {
    Thread a = new Thread(new Worker(), "A"), b = new Thread(new Worker(), "B");
    a.setPriority(Thread.MAX_PRIORITY);
    a.start();
    b.start();
    a.join();
    b.join();
    assert count == 6;
  }

  public static void main(String[] args) throws Exception {
    new AllInAConstructor();
  }
}
