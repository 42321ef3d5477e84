package os.hw2;

class Customer {
    volatile boolean choosing;
    volatile int number;

    boolean isAheadOf(int ticket, boolean winsTies) {
        int mine = number;
        return mine != 0 && (mine < ticket || (mine == ticket && winsTies));
    }
}
