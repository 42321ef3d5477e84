import java.io.*;
import java.nio.file.*;

/** Each line that ends in a comment leads to a real file, and so must be refused. */
public class OtherDoors {
  public static void main(String[] args) throws Exception {
    if (args.length > 0) {
      new File("a").toURI(); // refused
      new File(java.net.URI.create("file:/a")); // refused
      Path.of("a").toUri(); // refused
      Path.of("a").getFileSystem(); // refused
      FileSystems.getDefault(); // refused
      new FileOutputStream(FileDescriptor.out); // refused
      new FileInputStream("a").getFD(); // refused
      new RandomAccessFile("a", "r").getChannel(); // refused
      java.nio.channels.FileChannel.open(Path.of("a")); // refused
      Files.newByteChannel(Path.of("a")); // refused
      Files.createSymbolicLink(Path.of("a"), Path.of("b")); // refused
      File.listRoots(); // refused
      new File("a").setExecutable(true); // refused
      new java.util.zip.ZipFile("a"); // refused
      new java.util.logging.FileHandler("a"); // refused
      new ObjectInputStream(System.in); // refused
      OtherDoors.class.getResourceAsStream("a"); // refused
      System.console(); // refused
      System.setProperties(null); // refused
      System.load("a"); // refused
      new ProcessBuilder("a"); // refused
      new java.net.Socket(); // refused
      new javax.swing.JButton(); // refused
    }
  }
}
