final AtomicInteger total = new AtomicInteger();

class Clerk extends Thread {
  public void run() { total.incrementAndGet(); }
}

void main(String[] args) throws InterruptedException {
  var clerk = new Clerk();
  clerk.start();
  String name = IO.readln("Name? ");
  clerk.join();
  IO.print(name);
  IO.println();
  if (total.get() != 1) throw new AssertionError();
}
