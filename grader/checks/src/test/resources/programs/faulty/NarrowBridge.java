// finds: deadlock
// Each goat keeps its own end and tries the other 45,000 times, then blocks on it without letting go; the spin is bounded, so it is no livelock.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

public class NarrowBridge {
  static int crossings;
  static class Goat extends Thread {
    final Lock near, far;
    int manners = 45_000;
    Goat(Lock near, Lock far) { this.near = near; this.far = far; }
    @Override public void run() {
      near.lock();
      while (!far.tryLock()) {
        if (manners-- <= 0) { far.lock(); break; }
      }
      crossings++;
      far.unlock();
      near.unlock();
    }
  }
  public static void main(String[] args) throws Exception {
    Lock west = new ReentrantLock(), east = new ReentrantLock();
    Goat[] goats = {new Goat(west, east), new Goat(east, west)};
    for (Goat g : goats) g.start();
    for (Goat g : goats) g.join();
    System.out.println(crossings + " crossed");
  }
}
