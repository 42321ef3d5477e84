// loses: no-busy-wait
// A waiter lets interrupts in and looks again, instead of blocking.

import org.syncgrade.api.Cpu;
import org.syncgrade.api.QueueSem;

public class Spins implements QueueSem {
  private int arrived;
  private int granted;

  public Spins(int permits) {
    granted = permits;
  }

  public void acquire() {
    Cpu.disableInterrupts();
    int ticket = arrived++;
    while (ticket >= granted) {
      Cpu.enableInterrupts();
      Cpu.disableInterrupts();
    }
    Cpu.enableInterrupts();
  }

  public void release() {
    Cpu.disableInterrupts();
    granted++;
    Cpu.enableInterrupts();
  }

  public int value() {
    Cpu.disableInterrupts();
    int value = granted - arrived;
    Cpu.enableInterrupts();
    return value;
  }
}
