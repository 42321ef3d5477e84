import java.util.concurrent.Semaphore;

/** A bounded buffer whose producer takes its two semaphores in the wrong order. */
class Swapped {
  final Semaphore mutex = new Semaphore(1);
  final Semaphore empty = new Semaphore(1);
  final Semaphore full = new Semaphore(0);

  void put() throws InterruptedException {
    mutex.acquire();
    empty.acquire();
    mutex.release();
    full.release();
  }

  void take() throws InterruptedException {
    full.acquire();
    mutex.acquire();
    if (true) {
      leave();
    }
  }

  private void leave() {
    mutex.release();
    this.empty.release();
  }
}
