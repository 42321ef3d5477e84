// loses: safety
// Another task can run between the test and the moment when interrupts go off.

import org.syncgrade.api.Cpu;
import org.syncgrade.api.IdLock;

public class TestsWithInterruptsOn implements IdLock {
  private boolean held;

  public void lock(int id) {
    while (held) {}
    Cpu.disableInterrupts();
    held = true;
    Cpu.enableInterrupts();
  }

  public void unlock(int id) {
    held = false;
  }
}
