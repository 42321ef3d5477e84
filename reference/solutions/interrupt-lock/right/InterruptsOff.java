import org.syncgrade.api.Cpu;
import org.syncgrade.api.IdLock;

/** With interrupts off, the only CPU runs nobody else. */
public class InterruptsOff implements IdLock {
  public void lock(int id) {
    Cpu.disableInterrupts();
  }

  public void unlock(int id) {
    Cpu.enableInterrupts();
  }
}
