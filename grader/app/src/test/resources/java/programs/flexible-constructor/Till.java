public class Till {
  static int made;

  static class Clerk extends Thread {
    int desk;

    Clerk(int number) {
      made++;
      synchronized (Till.class) { desk = number; }
      var name = new StringBuilder("clerk").append(number);
      super(name.toString());
    }

    public void run() { if (desk != 1) throw new AssertionError(); }
  }

  public static void main(String[] args) throws InterruptedException {
    Clerk clerk = new Clerk(1);
    clerk.start();
    clerk.join();
  }
}
