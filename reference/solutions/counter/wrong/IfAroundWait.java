// loses: spurious-wakeups
// The home-made lock takes any return from wait() as its turn.

import org.syncgrade.api.Counter;

public class IfAroundWait implements Counter {
  private int contenders;
  private volatile int count;

  public void increment() throws InterruptedException {
    enter();
    count++;
    leave();
  }

  public void decrement() throws InterruptedException {
    enter();
    count--;
    leave();
  }

  public int get() {
    return count;
  }

  private synchronized void enter() throws InterruptedException {
    if (contenders++ > 0) {
      wait();
    }
  }

  private synchronized void leave() {
    contenders--;
    notify();
  }
}
