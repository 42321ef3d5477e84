import org.syncgrade.api.IdLock;

public class Peterson implements IdLock {
    private volatile boolean[] flag = new boolean[2];
    private volatile int turn;

    public void lock(int i) {
        int j = 1 - i;
        flag[i] = true;
        turn = j;
        while (flag[j] && turn == j) ;
    }

    public void unlock(int i) {
        flag[i] = false;
    }
}
