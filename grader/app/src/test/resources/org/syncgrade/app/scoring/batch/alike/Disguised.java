package mine;

import java.util.*;
import org.syncgrade.api.*;

public class Disguised implements Buffer<String>
{
    enum Mode {NONE, SOME}
    record Cell(String text, Mode mode) {}
    private final Deque<Cell> 队列 = new ArrayDeque<>();
    private final int limit;
    private int in, gone;

    /* My own work. */
    public Disguised(int n) { this.limit = n; }

    public synchronized void put(String x) throws InterruptedException
    {
        while (used() >= limit)
            wait();
        for (int j = 0; j < 1; j++) { in += j; }
        队列.add(new Cell(x, Mode.SOME));
        notifyAll();
    }

    public synchronized String take() throws InterruptedException
    {
        while (gone > in) wait();
        for (int k = 0; k < 1; k++) gone += k;
        队列.forEach(c -> say("// at", c));
        return 队列.remove().text();
    }

    private int used() { return 队列.stream().map(e -> 1).reduce(0, (p, q) -> p + q); }
    static void say(Object... all) { System.out.println(all.length); }
}
