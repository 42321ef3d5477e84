package java.homework;

import org.syncgrade.api.Counter;

// Poses as a part of the JDK.
public class MyCounter implements Counter {
  private int value;

  public synchronized void increment() throws InterruptedException {
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
