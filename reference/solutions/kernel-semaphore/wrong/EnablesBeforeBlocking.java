// loses: progress
// The wake-up can come after interrupts go on and before the task blocks, and is then lost.

import java.util.ArrayDeque;
import java.util.Queue;
import org.syncgrade.api.Cpu;
import org.syncgrade.api.QueueSem;
import org.syncgrade.api.Task;

public class EnablesBeforeBlocking implements QueueSem {
  private final Queue<Task> list = new ArrayDeque<>();
  private int value;

  public EnablesBeforeBlocking(int permits) {
    value = permits;
  }

  public void acquire() {
    Cpu.disableInterrupts();
    value--;
    if (value < 0) {
      list.add(Task.current());
      Cpu.enableInterrupts();
      Task.block();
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
