import java.util.function.IntUnaryOperator;
import org.syncgrade.api.MessageQueue;

/** Processes 0 and 1 swap their numbers by message, and each listens before it speaks. */
public class MutualReceive implements IntUnaryOperator {
  private final MessageQueue<Integer> toZero = new MessageQueue<>();
  private final MessageQueue<Integer> toOne = new MessageQueue<>();

  public int applyAsInt(int me) {
    try {
      int theirs = (me == 0 ? toZero : toOne).receive();
      (me == 0 ? toOne : toZero).send(me);
      return theirs;
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
