public class EndlessPeterson {
  static volatile boolean wants0;
  static volatile boolean wants1;
  static volatile int turn;
  static int inside;

  static void critical() {
    inside++;
    assert inside == 1;
    inside--;
  }

  public static void main(String[] args) throws Exception {
    new Thread(
            () -> {
              for (; ; ) {
                wants0 = true;
                turn = 1;
                while (wants1 && turn == 1) {}
                critical();
                wants0 = false;
              }
            })
        .start();
    new Thread(
            () -> {
              for (; ; ) {
                wants1 = true;
                turn = 0;
                while (wants0 && turn == 0) {}
                critical();
                wants1 = false;
              }
            })
        .start();
  }
}
