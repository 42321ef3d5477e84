// The bakery of Herlihy and Shavit, whose labels never go back to 0, in inner objects.

import java.util.ArrayList;
import java.util.List;
import org.syncgrade.api.IdLock;

public class GrowingLabels implements IdLock {
  private class Customer {
    volatile boolean flag;
    volatile int label;
    final int id;

    Customer(int id) { this.id = id; }

    boolean isBefore(Customer other) {
      if (!flag) return false;
      int mine = label;
      return mine < other.label || mine == other.label && id < other.id;
    }
  }

  private final List<Customer> customers = new ArrayList<>();

  public GrowingLabels(int n) {
    for (int i = 0; i < n; i++) customers.add(new Customer(i));
  }

  public void lock(int id) {
    Customer me = customers.get(id);
    me.flag = true;
    int max = 0;
    for (Customer c : customers) max = Math.max(max, c.label);
    me.label = max + 1;
    for (Customer c : customers) {
      while (c != me && c.isBefore(me)) Thread.yield();
    }
  }

  public void unlock(int id) { customers.get(id).flag = false; }
}
