package 操作系统;

import java.util.LinkedList;
import org.syncgrade.api.QueueSem;

/** 记录型信号量 */
public class MySemaphore implements QueueSem {
    private class 等待者 {
        boolean 已唤醒;
    }

    private final LinkedList<等待者> 队列 = new LinkedList<>();
    private int value;

    public MySemaphore(int permits) {
        value = permits;
    }

    // P 操作
    public synchronized void acquire() throws InterruptedException {
        value--;
        if (value < 0) {
            等待者 我 = new 等待者();
            队列.add(我);
            System.out.println(Thread.currentThread().getName() + " 阻塞");
            while (!我.已唤醒) {
                wait();
            }
        }
    }

    // V 操作
    public synchronized void release() {
        value++;
        if (value <= 0) {
            队列.removeFirst().已唤醒 = true;
            notifyAll();
        }
    }

    public synchronized int value() {
        return value;
    }
}
