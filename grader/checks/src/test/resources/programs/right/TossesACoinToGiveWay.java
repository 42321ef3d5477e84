import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicIntegerArray;

public class TossesACoinToGiveWay {
  static final AtomicIntegerArray wants = new AtomicIntegerArray(2);

  static void visit(int me) {
    wants.set(me, 1);
    while (wants.get(1 - me) == 1) {
      if (ThreadLocalRandom.current().nextBoolean()) {
        wants.set(me, 0);
        while (wants.get(1 - me) == 1) Thread.onSpinWait();
        wants.set(me, 1);
      }
    }
    wants.set(me, 0);
  }

  public static void main(String[] args) {
    new Thread(() -> visit(0)).start();
    new Thread(() -> visit(1)).start();
  }
}
