// loses: policy
// The newest waiter is woken first.

import java.util.ArrayDeque;
import java.util.Deque;
import org.syncgrade.api.Cpu;
import org.syncgrade.api.QueueSem;
import org.syncgrade.api.Task;

public class LastInFirstOut implements QueueSem {
  private final Deque<Task> list = new ArrayDeque<>();
  private int value;

  public LastInFirstOut(int permits) {
    value = permits;
  }

  public void acquire() {
    Cpu.disableInterrupts();
    value--;
    if (value < 0) {
      list.add(Task.current());
      Task.block();
    }
    Cpu.enableInterrupts();
  }

  public void release() {
    Cpu.disableInterrupts();
    value++;
    if (value <= 0) {
      list.removeLast().wakeUp();
    }
    Cpu.enableInterrupts();
  }

  public int value() {
    return value;
  }
}
