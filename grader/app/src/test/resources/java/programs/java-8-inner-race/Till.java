import money.*;

/** Its Record clashes with that of Java 16, so only old class files can be made of it. */
public class Till {
  private int total;

  private class Clerk extends Thread {
    public void run() {
      yield();
      total += new Record().amount;
    }
  }

  private void open() {
    new Clerk().start();
    new Thread(() -> System.out.println("total " + total)).start();
  }

  public static void main(String[] args) {
    new Till().open();
  }
}
