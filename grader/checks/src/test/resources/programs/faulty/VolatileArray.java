// finds: data-race

public class VolatileArray {
  static volatile boolean[] flag = new boolean[2];
  static volatile int turn;

  public static void main(String[] args) throws Exception {
    for (int i = 0; i < 2; i++) {
      int me = i;
      new Thread(
              () -> {
                flag[me] = true;
                turn = 1 - me;
                while (flag[1 - me] && turn != me) {}
                flag[me] = false;
              })
          .start();
    }
  }
}
