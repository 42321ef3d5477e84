// loses: policy
// The loan stops at the holder, even if that task waits for another mutex.

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.syncgrade.api.Cpu;
import org.syncgrade.api.Mutex;
import org.syncgrade.api.Task;

public class NoChains implements Mutex {
  private static final List<NoChains> HELD = new ArrayList<>();
  private final List<Task> waiters = new ArrayList<>();
  private Task holder;

  public void acquire() {
    Cpu.disableInterrupts();
    Task me = Task.current();
    if (holder == null) {
      holder = me;
      HELD.add(this);
    } else {
      waiters.add(me);
      lend(me.priority());
      Task.block();
    }
    Cpu.enableInterrupts();
  }

  public void release() {
    Cpu.disableInterrupts();
    Task me = holder;
    if (waiters.isEmpty()) {
      holder = null;
      HELD.remove(this);
    } else {
      holder = Collections.max(waiters, Comparator.comparingInt(Task::priority));
      waiters.remove(holder);
      holder.wakeUp();
    }
    me.setPriority(priorityOwedTo(me));
    Cpu.enableInterrupts();
  }

  private void lend(int priority) {
    holder.setPriority(Math.max(holder.priority(), priority));
  }

  private static int priorityOwedTo(Task task) {
    int priority = task.basePriority();
    for (NoChains mutex : HELD) {
      if (mutex.holder == task) {
        for (Task waiter : mutex.waiters) {
          priority = Math.max(priority, waiter.priority());
        }
      }
    }
    return priority;
  }
}
