import java.io.FileWriter;

public class WritesAFile {
  public static void main(String[] args) throws Exception {
    new FileWriter("written.txt").close();
  }
}
