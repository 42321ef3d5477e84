import java.io.File;

public class AsksForProperties {
  public static void main(String[] args) throws Exception {
    assert System.getProperty("line.separator").equals(System.lineSeparator());
    assert System.getProperty("user.name").equals("student");
    assert System.getProperty("user.dir").equals(new File("").getAbsolutePath());
    assert System.getProperty("file.separator").equals(File.separator);
    assert System.getProperty("sun.java.command") == null;
    assert System.getenv("PATH") == null && System.getenv().isEmpty();
    assert Runtime.getRuntime().availableProcessors() == 4;
    assert Integer.getInteger("workers", 2) == 2 && Long.getLong("workers") == null;
    assert !Boolean.getBoolean("verbose");
    Thread other = new Thread(() -> System.setProperty("workers", "0x10"));
    other.start();
    other.join();
    assert Integer.getInteger("workers", 2) == 16;
    assert System.getProperties().getProperty("workers").equals("0x10");
    assert System.clearProperty("workers").equals("0x10");
    System.setProperty("verbose", "true");
  }
}
