// loses: no-busy-wait
// Right in every way, but it polls, by a timed wait, and counts.

import org.syncgrade.api.QueueSem;

public class PollsInOrder implements QueueSem {
  private long tickets, granted;

  public PollsInOrder(int permits) { granted = permits; }

  public synchronized void acquire() throws InterruptedException {
    long mine = tickets++;
    for (int polls = 0; mine >= granted; polls++) {
      System.out.println("poll " + polls);
      wait(10);
    }
  }

  public synchronized void release() { granted++; }

  public synchronized int value() { return (int) (granted - tickets); }
}
