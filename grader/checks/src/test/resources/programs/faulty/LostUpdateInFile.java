// finds: exception
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

public class LostUpdateInFile {
  static final Path COUNT = Path.of("count.txt");

  static void visit() {
    try {
      int count = Integer.parseInt(Files.readString(COUNT));
      Files.writeString(COUNT, "" + (count + 1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void main(String[] args) throws Exception {
    Files.writeString(COUNT, "0");
    Thread other = new Thread(LostUpdateInFile::visit);
    other.start();
    visit();
    other.join();
    assert Files.readString(COUNT).equals("2");
  }
}
