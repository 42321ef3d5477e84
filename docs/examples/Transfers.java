/** Two transfers that take their locks in opposite orders. It nearly always runs to its end. */
public class Transfers {
  static class Account {
    int balance = 100;
  }

  static void transfer(Account from, Account to, int amount) {
    synchronized (from) {
      synchronized (to) {
        from.balance -= amount;
        to.balance += amount;
      }
    }
  }

  public static void main(String[] args) throws InterruptedException {
    Account checking = new Account();
    Account savings = new Account();
    Thread save = new Thread(() -> transfer(checking, savings, 10), "save");
    Thread spend = new Thread(() -> transfer(savings, checking, 20), "spend");
    save.start();
    spend.start();
    save.join();
    spend.join();
    assert checking.balance + savings.balance == 200;
  }
}
