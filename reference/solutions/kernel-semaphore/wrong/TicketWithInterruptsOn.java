// loses: safety
// Two tasks can draw the same ticket, and share one permit.

import java.util.ArrayList;
import java.util.List;
import org.syncgrade.api.Cpu;
import org.syncgrade.api.QueueSem;
import org.syncgrade.api.Task;

public class TicketWithInterruptsOn implements QueueSem {
  private final List<Task> sleepers = new ArrayList<>();
  private int arrived;
  private int granted;

  public TicketWithInterruptsOn(int permits) {
    granted = permits;
  }

  public void acquire() {
    int ticket = arrived++;
    Cpu.disableInterrupts();
    while (ticket >= granted) {
      sleepers.add(Task.current());
      Task.block();
    }
    Cpu.enableInterrupts();
  }

  public void release() {
    Cpu.disableInterrupts();
    granted++;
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
