package os.hw2;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.syncgrade.api.IdLock;

public class BakeryLock implements IdLock {
    private final Customer[] customers;

    public BakeryLock(int n) {
        customers = IntStream.range(0, n).mapToObj(i -> new Customer()).toArray(Customer[]::new);
    }

    @Override
    public void lock(int id) {
        Customer me = customers[id];
        me.choosing = true;
        int ticket = 1 + IntStream.range(0, customers.length).map(i -> customers[i].number).max().getAsInt();
        me.number = ticket;
        me.choosing = false;
        for (int j = 0; j < customers.length; j++) {
            Customer other = customers[j];
            boolean winsTies = j < id;
            spinWhile(() -> other.choosing);
            spinWhile(() -> other.isAheadOf(ticket, winsTies));
        }
    }

    @Override
    public void unlock(int id) {
        customers[id].number = 0;
    }

    private static void spinWhile(BooleanSupplier condition) {
        while (condition.getAsBoolean()) {
            Thread.yield();
        }
    }
}
