// finds: deadlock
public class TwoTables {
    static class Prices {
        static int base = 10;
        static int gross = base + Taxes.rate;
    }

    static class Taxes {
        static int rate = 2;
        static int due = rate * Prices.base;
    }

    public static void main(String[] args) throws InterruptedException {
        Thread clerk = new Thread(() -> System.out.println(Taxes.due));
        clerk.start();
        System.out.println(Prices.gross);
        clerk.join();
    }
}
