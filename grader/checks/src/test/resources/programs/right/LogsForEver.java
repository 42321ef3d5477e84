import java.io.IOException;
import java.io.PrintStream;

public class LogsForEver {
  public static void main(String[] args) throws IOException {
    PrintStream log = new PrintStream("ticks.log");
    Runnable tick =
        () -> {
          while (true) {
            log.println("The clock has ticked once more, and all is well.");
          }
        };
    new Thread(tick).start();
    new Thread(tick).start();
  }
}
