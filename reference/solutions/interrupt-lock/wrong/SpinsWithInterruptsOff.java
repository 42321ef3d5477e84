// loses: progress
// The waiter keeps the CPU, so the holder never gets to unlock.

import org.syncgrade.api.Cpu;
import org.syncgrade.api.IdLock;

public class SpinsWithInterruptsOff implements IdLock {
  private boolean held;

  public void lock(int id) {
    Cpu.disableInterrupts();
    while (held) {}
    held = true;
    Cpu.enableInterrupts();
  }

  public void unlock(int id) {
    held = false;
  }
}
