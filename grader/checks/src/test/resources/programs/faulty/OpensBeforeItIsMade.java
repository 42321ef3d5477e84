// finds: exception
import java.io.FileOutputStream;
import java.io.FileReader;
import java.io.IOException;
import java.io.UncheckedIOException;

public class OpensBeforeItIsMade {
  public static void main(String[] args) throws Exception {
    new Thread(
            () -> {
              try {
                new FileOutputStream("report.txt").close();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .start();
    new FileReader("report.txt").close();
  }
}
