// finds: deadlock

import java.util.Random;
import java.util.concurrent.Semaphore;

public class PhilosophersUntilExit extends Thread {
  static Semaphore[] forks = new Semaphore[5];
  final int id;

  PhilosophersUntilExit(int id) {
    super("P" + id);
    this.id = id;
  }

  @Override
  public void run() {
    try {
      while (true) {
        sleep(new Random().nextInt(1000));
        forks[id].acquire();
        forks[(id + 1) % 5].acquire();
        System.out.println(id + " eats");
        forks[id].release();
        forks[(id + 1) % 5].release();
      }
    } catch (InterruptedException e) {
    }
  }

  public static void main(String[] args) throws Exception {
    for (int i = 0; i < 5; i++) {
      forks[i] = new Semaphore(1);
    }
    for (int i = 0; i < 5; i++) {
      new PhilosophersUntilExit(i).start();
    }
    Thread.sleep(60_000);
    System.exit(0);
  }
}
