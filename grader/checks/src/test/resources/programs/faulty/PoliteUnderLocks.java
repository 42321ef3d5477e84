// finds: livelock

public class PoliteUnderLocks {
  static int owner;
  static final boolean[] hungry = {true, true};

  static synchronized int owner() {
    return owner;
  }

  static synchronized void pass(int to) {
    owner = to;
  }

  static synchronized boolean isHungry(int who) {
    return hungry[who];
  }

  public static void main(String[] args) throws Exception {
    for (int i = 0; i < 2; i++) {
      int me = i;
      new Thread(
              () -> {
                while (true) {
                  if (owner() != me) {
                    Thread.yield();
                  } else if (!isHungry(1 - me)) {
                    System.out.println("eats");
                    break;
                  } else {
                    pass(1 - me);
                  }
                }
              })
          .start();
    }
  }
}
