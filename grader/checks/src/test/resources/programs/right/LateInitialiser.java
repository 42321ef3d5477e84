public class LateInitialiser {
  static int size;

  static class Table {
    static final int[] CELLS = new int[size];
    static final Table INSTANCE = new Table();
    int made = 1;
  }

  public static void main(String[] args) throws Exception {
    size = 2;
    Thread[] threads = new Thread[size];
    for (int i = 0; i < size; i++) {
      int id = i;
      threads[i] = new Thread(() -> Table.CELLS[id] = Table.INSTANCE.made);
      threads[i].start();
    }
    for (Thread thread : threads) {
      thread.join();
    }
    assert Table.CELLS[0] + Table.CELLS[1] == 2;
  }
}
