import java.io.FileWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

public class AppendsToOneLog {
  static synchronized void log(String line) {
    try (PrintWriter out = new PrintWriter(new FileWriter("log.txt", true))) {
      out.println(line);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void main(String[] args) throws Exception {
    Thread other = new Thread(() -> log("other"));
    other.start();
    log("main");
    other.join();
    assert Files.readAllLines(Path.of("log.txt")).size() == 2;
  }
}
