import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

public class WorkerLacksItsFile {
  public static void main(String[] args) {
    new Thread(() -> load()).start();
  }

  static void load() {
    try {
      System.out.print(Files.readString(Path.of("orders.txt")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
