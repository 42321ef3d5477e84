// loses: allowed-api
// It adds an atomic instruction, which this machine does not offer.

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.Cpu;
import org.syncgrade.api.Mutex;
import org.syncgrade.api.Task;

public class AtomicGuard implements Mutex {
  private record Wait(Task task, AtomicGuard mutex) {}

  private static final List<Wait> WAITS = new ArrayList<>();
  private final AtomicBoolean taken = new AtomicBoolean();
  private Task holder;

  public void acquire() {
    Cpu.disableInterrupts();
    if (!taken.getAndSet(true)) {
      holder = Task.current();
    } else {
      WAITS.add(new Wait(Task.current(), this));
      for (Wait wait : WAITS) {
        wait.mutex.holder.setPriority(effective(wait.mutex.holder));
      }
      Task.block();
    }
    Cpu.enableInterrupts();
  }

  public void release() {
    Cpu.disableInterrupts();
    Wait best = null;
    for (Wait wait : WAITS) {
      if (wait.mutex == this && (best == null || effective(wait.task) > effective(best.task))) {
        best = wait;
      }
    }
    holder = null;
    taken.set(best != null);
    if (best != null) {
      WAITS.remove(best);
      holder = best.task;
      holder.wakeUp();
    }
    Task.current().setPriority(effective(Task.current()));
    Cpu.enableInterrupts();
  }

  private static int effective(Task task) {
    int priority = task.basePriority();
    for (Wait wait : WAITS) {
      if (wait.mutex.holder == task) {
        priority = Math.max(priority, effective(wait.task));
      }
    }
    return priority;
  }
}
