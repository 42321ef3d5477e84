// loses: progress, concurrency
// However many permits are left, the next task waits for a release.

import java.util.ArrayList;
import java.util.List;
import org.syncgrade.api.Cpu;
import org.syncgrade.api.QueueSem;
import org.syncgrade.api.Task;

public class OneHolder implements QueueSem {
  private final List<Task> sleepers = new ArrayList<>();
  private int arrived;
  private int granted;
  private int served;
  private boolean held;

  public OneHolder(int permits) {
    granted = permits;
  }

  public void acquire() {
    Cpu.disableInterrupts();
    int ticket = arrived++;
    while (ticket >= granted || ticket != served || held) {
      sleepers.add(Task.current());
      Task.block();
    }
    served++;
    held = true;
    Cpu.enableInterrupts();
  }

  public void release() {
    Cpu.disableInterrupts();
    granted++;
    held = false;
    for (Task sleeper : sleepers) {
      sleeper.wakeUp();
    }
    sleepers.clear();
    Cpu.enableInterrupts();
  }

  public int value() {
    Cpu.disableInterrupts();
    int value = granted - arrived;
    Cpu.enableInterrupts();
    return value;
  }
}
