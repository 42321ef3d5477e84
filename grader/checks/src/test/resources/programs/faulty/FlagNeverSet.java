// finds: livelock

public class FlagNeverSet {
  static volatile boolean done;

  public static void main(String[] args) throws Exception {
    new Thread(() -> System.out.println("worked, and forgot to say so")).start();
    while (!done) {
      Thread.sleep(100);
    }
  }
}
