import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;
import java.util.function.*;
import org.syncgrade.api.*;

public class Borrows implements Mutex {
  private final AtomicInteger word = new AtomicInteger();

  public synchronized void acquire() throws InterruptedException {
    int first = 0; // borrowed
    wait(); // borrowed
    TimeUnit.SECONDS.timedWait(this, 1); // borrowed
    Queue<Integer> queue = new ConcurrentLinkedQueue<>(); // borrowed
    queue.add(first);
    List<Integer> list = new Vector<>(); // borrowed
    list = Collections.synchronizedList(list); // borrowed
    Supplier<Map<Integer, Integer>> maps = ConcurrentHashMap::new; // borrowed
    IntSupplier ticket = word::getAndIncrement; // borrowed
    Number sum = new LongAdder(); // borrowed
    LockSupport.park(); // borrowed
    new BinarySemaphore(1); // borrowed
    Cpu.disableInterrupts(); // borrowed
    java.lang.invoke.MethodHandles.arrayElementVarHandle(int[].class).getAndAdd(new int[1], 0, 1); // borrowed
    new ArrayList<>(list).parallelStream(); // threads
    list.stream().mapToInt(i -> i).parallel(); // threads
    java.util.stream.StreamSupport.stream(list.spliterator(), true); // threads
    Thread.currentThread().getState(); // threads
  }

  public void release() {
    synchronized (word) { // borrowed
      Swapper hidden = new Word();
      hidden.getAndSet(true); // borrowed
    }
    Starter worker = new Worker();
    worker.start(); // threads
    new Gate();
  }

  interface Swapper { boolean getAndSet(boolean value); }

  static class Word extends AtomicBoolean implements Swapper {}

  interface Starter { void start(); }

  static class Worker extends Thread implements Starter {}

  static class Gate extends Semaphore {
    Gate() { super(1); } // borrowed
  }
}
