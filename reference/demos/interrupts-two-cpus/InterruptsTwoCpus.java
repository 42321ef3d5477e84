import org.syncgrade.api.Cpu;
import org.syncgrade.api.IdLock;

/** Exclusion by turning interrupts off, on a machine with two CPUs. */
public class InterruptsTwoCpus implements IdLock {
  public void lock(int id) {
    Cpu.disableInterrupts();
  }

  public void unlock(int id) {
    Cpu.enableInterrupts();
  }
}
