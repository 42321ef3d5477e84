// finds: data-race

import java.util.*;
import java.text.*;

/** Formatting writes to the format. */
public class SharedDateFormat {
  public static void main(String[] args) throws Exception {
    SimpleDateFormat format = new SimpleDateFormat("y");
    both(() -> format.format(new Date(0)), () -> format.format(new Date(1)));
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
