// loses: policy
// A release returns to the base priority, although a task still waits for another held mutex.

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.syncgrade.api.Cpu;
import org.syncgrade.api.Mutex;
import org.syncgrade.api.Task;

public class DropsEveryLoan implements Mutex {
  private static final Map<Task, DropsEveryLoan> BLOCKED_ON = new HashMap<>();
  private final List<Task> waiters = new ArrayList<>();
  private Task holder;

  public void acquire() {
    Cpu.disableInterrupts();
    Task me = Task.current();
    if (holder == null) {
      holder = me;
    } else {
      waiters.add(me);
      BLOCKED_ON.put(me, this);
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
    } else {
      holder = Collections.max(waiters, Comparator.comparingInt(Task::priority));
      waiters.remove(holder);
      BLOCKED_ON.remove(holder);
      holder.wakeUp();
    }
    me.setPriority(me.basePriority());
    Cpu.enableInterrupts();
  }

  private void lend(int priority) {
    for (DropsEveryLoan mutex = this; mutex != null; mutex = BLOCKED_ON.get(mutex.holder)) {
      mutex.holder.setPriority(Math.max(mutex.holder.priority(), priority));
    }
  }
}
