// finds: deadlock

import java.util.concurrent.Executors;

public class ForgetsToShutDown {
  public static void main(String[] args) throws Exception {
    Executors.newFixedThreadPool(2).submit(() -> System.out.println("done")).get();
  }
}
