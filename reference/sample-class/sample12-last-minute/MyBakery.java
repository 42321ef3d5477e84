import org.syncgrade.api.IdLock;

public class MyBakery implements IdLock {
    int[] number;

    public MyBakery(int n) {
        number = new int[n]；
    }

    public void lock(int id) {}

    public void unlock(int id) {}
}
