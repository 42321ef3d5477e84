// finds: data-race
public class RacesWhileMainWaitsForAKey {
  static int laps;

  public static void main(String[] args) throws Exception {
    new Thread(() -> laps++).start();
    new Thread(() -> laps++).start();
    while (System.in.read() != 'q') {
      System.out.println("Press q to stop.");
    }
  }
}
