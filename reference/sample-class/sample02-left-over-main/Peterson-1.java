import org.syncgrade.api.IdLock;

public class Peterson implements IdLock {
    static volatile boolean flag0, flag1;
    static volatile int turn;
    static int total;

    public void lock(int id) {
        if (id == 0) flag0 = true; else flag1 = true;
        turn = 1 - id;
        int tries = 0;
        while ((id == 0 ? flag1 : flag0) && turn != id) {
            tries++;
            try {
                Thread.sleep(10);
            } catch (InterruptedException e) {
                System.exit(1);
            }
        }
        System.out.println("thread " + id + " is in after " + tries + " tries");
    }

    public void unlock(int id) {
        if (id == 0) flag0 = false; else flag1 = false;
    }

    public static void main(String[] args) throws Exception {
        Peterson p = new Peterson();
        Thread other = new Thread(() -> { p.lock(1); total++; p.unlock(1); });
        other.start();
        p.lock(0); total++; p.unlock(0);
        other.join();
        System.out.println(total);
    }
}
