package 实验一;

import org.syncgrade.api.Counter;

/** 用管程保护的计数器。作者：王喆（示例） */
public class 计数器 implements Counter {
  private int 值;

  public synchronized void increment() {
    值++;
  }

  public synchronized void decrement() {
    值--;
  }

  public synchronized int get() {
    return 值;
  }
}
