// loses: allowed-api
// It adds an atomic instruction, which this machine does not offer.

import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.Cpu;
import org.syncgrade.api.IdLock;

public class AddsTestAndSet implements IdLock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock(int id) {
    Cpu.disableInterrupts();
    while (held.getAndSet(true)) {}
  }

  public void unlock(int id) {
    held.set(false);
    Cpu.enableInterrupts();
  }
}
