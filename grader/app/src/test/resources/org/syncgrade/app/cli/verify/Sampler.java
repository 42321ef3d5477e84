import java.util.concurrent.Semaphore;

/** One of everything that can be mutated. */
class Sampler {
  enum Colour { RED }

  private final Semaphore gate = new Semaphore(2, true);
  private volatile int count;

  Sampler() {
    count = 1;
  }

  synchronized void await() throws InterruptedException {
    int local = 0;
    local++;
    while (count < 1) {
      wait();
    }
  }

  void post() {
    synchronized (this) {
      count++;
      notifyAll();
    }
    gate.release();
    System.out.println("posted");
    gate.release();
  }
}
