public class PotteryPrintsOutsideLock {
  static final int EACH = 10;

  static class Shelf {
    private int pots;

    void put(String who) throws InterruptedException {
      int now;
      synchronized (this) {
        while (pots == 5) wait();
        now = ++pots;
        notifyAll();
      }
      System.out.println(who + " put a pot, shelf=" + now);
    }

    synchronized void take() throws InterruptedException {
      while (pots == 0) wait();
      pots--;
      System.out.println("Packer took a pot, shelf=" + pots);
      notifyAll();
    }
  }

  static Thread potter(String who, int millis, Shelf shelf) {
    return new Thread(() -> {
      try {
        for (int i = 0; i < EACH; i++) {
          Thread.sleep(millis);
          shelf.put(who);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }, who);
  }

  public static void main(String[] args) throws InterruptedException {
    Shelf shelf = new Shelf();
    Thread a = potter("A", 500, shelf);
    Thread b = potter("B", 600, shelf);
    a.start();
    b.start();
    for (int i = 0; i < 2 * EACH; i++) {
      shelf.take();
      Thread.sleep(400);
    }
    a.join();
    b.join();
    System.out.println("Packed " + 2 * EACH);
  }
}
