// Static fields, a spin loop that counts, sleeps and prints, and a left-over main.

import java.util.Scanner;
import org.syncgrade.api.IdLock;

public class StaticsAndPrinting implements IdLock {
  static volatile boolean first, second;
  static volatile int turn;
  static int shared;

  public void lock(int id) {
    if (id == 0) first = true; else second = true;
    turn = 1 - id;
    long spins = 0;
    while ((id == 0 ? second : first) && turn != id) {
      System.out.println(Thread.currentThread().getName() + " spins " + ++spins + " on " + this);
      try { Thread.sleep(1000); } catch (Throwable ignored) { }
    }
    System.out.printf("%d waited %d times%n", id, spins);
  }

  public void unlock(int id) {
    if (id == 0) first = false; else second = false;
  }

  @Override public String toString() { return "turn " + turn; }

  public static void main(String[] args) throws Exception {
    Thread thread = new Thread(() -> shared += new Scanner(System.in).nextInt());
    thread.start();
    thread.join();
    System.exit(0);
  }
}
