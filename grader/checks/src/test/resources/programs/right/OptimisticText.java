import java.util.*;
import java.util.concurrent.locks.*;

public class OptimisticText {
  final StampedLock lock = new StampedLock();
  int x, y;
  final List<Integer> moves = new ArrayList<>();

  @Override
  public String toString() {
    return x + "," + y;
  }

  void move() {
    long stamp = lock.writeLock();
    moves.add(x++);
    lock.unlockWrite(stamp);
  }

  int gap() {
    long stamp = lock.tryOptimisticRead();
    String text = "at " + String.valueOf(this) + moves;
    return lock.validate(stamp) ? text.length() : 0;
  }

  public static void main(String[] args) {
    OptimisticText point = new OptimisticText();
    new Thread(point::move).start();
    new Thread(point::move).start();
    System.out.println(point.gap());
  }
}
