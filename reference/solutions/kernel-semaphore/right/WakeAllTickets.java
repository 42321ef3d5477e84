import java.util.ArrayList;
import java.util.List;
import org.syncgrade.api.Cpu;
import org.syncgrade.api.QueueSem;
import org.syncgrade.api.Task;

/** A release wakes every sleeper, and tickets decide which of them goes on. */
public class WakeAllTickets implements QueueSem {
  private final List<Task> sleepers = new ArrayList<>();
  private int arrived;
  private int granted;

  public WakeAllTickets(int permits) {
    granted = permits;
  }

  public void acquire() {
    Cpu.disableInterrupts();
    int ticket = arrived++;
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
