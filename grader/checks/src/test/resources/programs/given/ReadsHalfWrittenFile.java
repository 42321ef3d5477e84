import java.io.File;
import java.io.FileWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Scanner;

public class ReadsHalfWrittenFile {
  public static void main(String[] args) throws Exception {
    File answer = new File("answer.txt");
    new Thread(
            () -> {
              try (FileWriter out = new FileWriter(answer)) {
                out.write("42");
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .start();
    while (!answer.exists()) {
      Thread.sleep(10);
    }
    System.out.println(new Scanner(answer).nextInt());
  }
}
