// finds: deadlock

public class OneNotify {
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
    OneNotify buffer = new OneNotify();
    for (int i = 0; i < 2; i++) {
      new Thread(
              () -> {
                try {
                  while (true) {
                    buffer.put(1);
                  }
                } catch (InterruptedException e) {
                }
              },
              "producer")
          .start();
      new Thread(
              () -> {
                try {
                  while (true) {
                    buffer.take();
                  }
                } catch (InterruptedException e) {
                }
              },
              "consumer")
          .start();
    }
  }
}
