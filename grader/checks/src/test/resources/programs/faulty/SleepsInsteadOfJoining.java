// finds: exception

import java.util.concurrent.atomic.AtomicInteger;

public class SleepsInsteadOfJoining {
  public static void main(String[] args) throws Exception {
    AtomicInteger done = new AtomicInteger();
    new Thread(done::incrementAndGet).start();
    Thread.sleep(1000);
    assert done.get() == 1;
  }
}
