// finds: livelock

public class FlagsAlone {
  static volatile boolean wantsA;
  static volatile boolean wantsB;

  public static void main(String[] args) throws Exception {
    new Thread(
            () -> {
              while (true) {
                wantsA = true;
                int spins = 0;
                while (wantsB) {
                  spins++;
                }
                System.out.println("A after " + spins);
                wantsA = false;
              }
            })
        .start();
    new Thread(
            () -> {
              while (true) {
                wantsB = true;
                while (wantsA) {
                  System.out.println("waiting");
                }
                wantsB = false;
              }
            })
        .start();
  }
}
