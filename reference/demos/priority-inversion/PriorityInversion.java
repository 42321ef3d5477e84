import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.syncgrade.api.Cpu;
import org.syncgrade.api.Mutex;
import org.syncgrade.api.Task;

/** A blocking mutex that leaves priorities alone. */
public class PriorityInversion implements Mutex {
  private final List<Task> waiters = new ArrayList<>();
  private boolean held;

  public void acquire() {
    Cpu.disableInterrupts();
    if (held) {
      waiters.add(Task.current());
      Task.block();
    }
    held = true;
    Cpu.enableInterrupts();
  }

  public void release() {
    Cpu.disableInterrupts();
    if (waiters.isEmpty()) {
      held = false;
    } else {
      Task next = Collections.max(waiters, Comparator.comparingInt(Task::priority));
      waiters.remove(next);
      next.wakeUp();
    }
    Cpu.enableInterrupts();
  }
}
