public class Till {
  public static void main(String[] args) throws InterruptedException {
    Thread clerk = new Thread(() -> new Clerk().main());
    clerk.start();
    clerk.join();
  }
}

class Clerk {
  void main() {}
}
