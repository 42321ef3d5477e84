public class TakesTurns {
  static int turn;

  static synchronized void play(int me) throws InterruptedException {
    while (turn != me) TakesTurns.class.wait();
    turn = 1 - me;
    TakesTurns.class.notifyAll();
  }

  public static void main(String[] args) throws InterruptedException {
    new Thread(() -> {
      try { while (true) play(1); } catch (InterruptedException e) { return; }
    }).start();
    while (true) play(0);
  }
}
