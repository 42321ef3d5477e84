// loses: allowed-api
// It uses an atomic instruction, which this machine does not offer.

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.Cpu;
import org.syncgrade.api.QueueSem;
import org.syncgrade.api.Task;

public class AtomicValue implements QueueSem {
  private final Queue<Task> list = new ArrayDeque<>();
  private final AtomicInteger value;

  public AtomicValue(int permits) {
    value = new AtomicInteger(permits);
  }

  public void acquire() {
    Cpu.disableInterrupts();
    if (value.decrementAndGet() < 0) {
      list.add(Task.current());
      Task.block();
    }
    Cpu.enableInterrupts();
  }

  public void release() {
    Cpu.disableInterrupts();
    if (value.incrementAndGet() <= 0) {
      list.remove().wakeUp();
    }
    Cpu.enableInterrupts();
  }

  public int value() {
    return value.get();
  }
}
