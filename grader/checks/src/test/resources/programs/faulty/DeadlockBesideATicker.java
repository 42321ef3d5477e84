// finds: deadlock

public class DeadlockBesideATicker {
  private Integer slot;

  synchronized void put(int item) throws InterruptedException {
    while (slot != null) {
      wait();
    }
    slot = item;
    notify();
  }

  synchronized void take() throws InterruptedException {
    while (slot == null) {
      wait();
    }
    slot = null;
    notify();
  }

  public static void main(String[] args) throws Exception {
    DeadlockBesideATicker buffer = new DeadlockBesideATicker();
    for (int i = 0; i < 2; i++) {
      new Thread(
              () -> {
                try {
                  while (true) {
                    buffer.put(1);
                  }
                } catch (InterruptedException e) {
                }
              })
          .start();
      new Thread(
              () -> {
                try {
                  while (true) {
                    buffer.take();
                  }
                } catch (InterruptedException e) {
                }
              })
          .start();
    }
    while (true) {
      Thread.sleep(1000);
      System.out.println("alive");
    }
  }
}
