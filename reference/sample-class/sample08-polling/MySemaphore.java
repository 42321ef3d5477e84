import org.syncgrade.api.QueueSem;

public class MySemaphore implements QueueSem {
    private int taken;
    private int given;

    public MySemaphore(int permits) {
        given = permits;
    }

    public void acquire() throws InterruptedException {
        int ticket;
        synchronized (this) {
            ticket = ++taken;
        }
        while (!served(ticket)) {
            Thread.sleep(50);
        }
    }

    private synchronized boolean served(int ticket) {
        return ticket <= given;
    }

    public synchronized void release() {
        given++;
    }

    public synchronized int value() {
        return given - taken;
    }
}
