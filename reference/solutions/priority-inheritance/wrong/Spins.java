// loses: no-busy-wait
// A waiter lends its priority, but then spins instead of blocking.

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.syncgrade.api.Cpu;
import org.syncgrade.api.Mutex;
import org.syncgrade.api.Task;

public class Spins implements Mutex {
  private static final List<Spins> HELD = new ArrayList<>();
  private static final Map<Task, Spins> BLOCKED_ON = new HashMap<>();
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
      BLOCKED_ON.put(me, this);
      lend(me.priority());
      while (holder != me) {
        Cpu.enableInterrupts();
        Cpu.disableInterrupts();
      }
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
      BLOCKED_ON.remove(holder);
    }
    me.setPriority(priorityOwedTo(me));
    Cpu.enableInterrupts();
  }

  private void lend(int priority) {
    for (Spins mutex = this; mutex != null; mutex = BLOCKED_ON.get(mutex.holder)) {
      mutex.holder.setPriority(Math.max(mutex.holder.priority(), priority));
    }
  }

  private static int priorityOwedTo(Task task) {
    int priority = task.basePriority();
    for (Spins mutex : HELD) {
      if (mutex.holder == task) {
        for (Task waiter : mutex.waiters) {
          priority = Math.max(priority, waiter.priority());
        }
      }
    }
    return priority;
  }
}
