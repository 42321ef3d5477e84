public class OverridesThread extends Thread {
  private Thread t;
  volatile boolean stop;
  String name;
  long id;

  OverridesThread(String n) {
    name = n;
  }

  @Override
  public void start() {
    if (t == null) {
      t = new Thread(this, name);
      t.start();
    }
  }

  @Override
  public void interrupt() {
    stop = true;
    super.interrupt();
  }

  public void run() {
    while (!stop) {
      yield_();
    }
  }

  void yield_() {
    Thread.yield();
  }

  public String toString() {
    return name;
  }

  public static void main(String[] args) throws Exception {
    OverridesThread a = new OverridesThread("a");
    a.start();
    a.interrupt();
    a.t.join();
    Thread b =
        new Thread() {
          @Override
          public synchronized void start() {
            super.start();
          }

          public void run() {
            super.run();
          }
        };
    b.start();
    b.join();
    try {
      b.start();
      assert false;
    } catch (IllegalThreadStateException e) {
    }
  }
}
