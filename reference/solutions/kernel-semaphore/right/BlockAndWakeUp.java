import java.util.ArrayDeque;
import java.util.Queue;
import org.syncgrade.api.Cpu;
import org.syncgrade.api.QueueSem;
import org.syncgrade.api.Task;

/** The record semaphore, made atomic by turning interrupts off. */
public class BlockAndWakeUp implements QueueSem {
  private final Queue<Task> list = new ArrayDeque<>();
  private int value;

  public BlockAndWakeUp(int permits) {
    value = permits;
  }

  public void acquire() {
    Cpu.disableInterrupts();
    value--;
    if (value < 0) {
      list.add(Task.current());
      Task.block(); // With interrupts still off, so that the wake-up cannot come first.
    }
    Cpu.enableInterrupts();
  }

  public void release() {
    Cpu.disableInterrupts();
    value++;
    if (value <= 0) {
      list.remove().wakeUp();
    }
    Cpu.enableInterrupts();
  }

  public int value() {
    return value;
  }
}
