import org.syncgrade.api.Cpu;
import org.syncgrade.api.IdLock;

/** Interrupts are off only while a flag is tested and set, so others run during a long section. */
public class GuardedFlag implements IdLock {
  private boolean held;

  public void lock(int id) {
    Cpu.disableInterrupts();
    while (held) {
      Cpu.enableInterrupts(); // Gives the holder a chance to run.
      Cpu.disableInterrupts();
    }
    held = true;
    Cpu.enableInterrupts();
  }

  public void unlock(int id) {
    held = false;
  }
}
