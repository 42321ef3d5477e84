import java.util.concurrent.Semaphore;

public class Till {
  enum Coin { PENNY, POUND {} }

  interface Kinds {
    static String of(Object value) {
      return switch (value) {
        case null -> "null";
        case Semaphore s when s.availablePermits() > 0 -> "open";
        case Semaphore _ -> "shut";
        case int[] _ -> "array";
        case Coin.POUND -> "pound";
        case Thread _ -> "thread";
        default -> "other";
      };
    }
  }

  static void expect(String wanted, String got) {
    if (!wanted.equals(got)) throw new AssertionError(got);
  }

  public static void main(String[] args) throws InterruptedException {
    Thread clerk = new Thread(() -> expect("thread", Kinds.of(Thread.currentThread())));
    clerk.start();
    clerk.join();
    expect("null", Kinds.of(null));
    expect("open", Kinds.of(new Semaphore(1)));
    expect("shut", Kinds.of(new Semaphore(0)));
    expect("array", Kinds.of(new int[0]));
    expect("pound", Kinds.of(Coin.POUND));
    expect("other", Kinds.of(Coin.PENNY));
    expect("b", switch ("b") { case "a" -> "a"; case "b" -> "b"; case String s -> "?"; });
    expect("7", switch ((Integer) 7) { case 6 -> "6"; case 7 -> "7"; case Integer i -> "?"; });
    expect("c", switch ((Character) 'c') { case 'c' -> "c"; case Character c -> "?"; });
    expect("pound", switch (Coin.POUND) { case PENNY -> "penny"; case POUND -> "pound"; case Coin c -> "?"; });
  }
}
