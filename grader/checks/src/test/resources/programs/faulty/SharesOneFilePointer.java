// finds: exception
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;

public class SharesOneFilePointer {
  static void part(RandomAccessFile file, int index) {
    try {
      file.seek(4 * index);
      file.writeInt(index + 1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void main(String[] args) throws Exception {
    RandomAccessFile file = new RandomAccessFile("film.bin", "rw");
    Thread other = new Thread(() -> part(file, 1));
    other.start();
    part(file, 0);
    other.join();
    assert file.length() == 8;
  }
}
