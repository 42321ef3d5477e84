import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;

public class DownloadsInParts {
  static void part(int index) {
    try (RandomAccessFile file = new RandomAccessFile("film.bin", "rw")) {
      file.seek(4 * index);
      file.writeInt(index + 1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void main(String[] args) throws Exception {
    Thread other = new Thread(() -> part(1));
    other.start();
    part(0);
    other.join();
    try (RandomAccessFile file = new RandomAccessFile("film.bin", "r")) {
      assert file.readInt() == 1 && file.readInt() == 2 && file.read() == -1;
    }
  }
}
