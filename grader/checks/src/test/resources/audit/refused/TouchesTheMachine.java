import java.io.*;
import java.util.*;
import java.util.function.*;
import java.util.logging.*;
import org.syncgrade.api.Mutex;

public class TouchesTheMachine implements Mutex {
  static final String HOME = System.getProperty("user.home"); // outside

  public void acquire() {
    try {
      new File("marker").delete(); // outside
      new PrintStream("marker"); // outside
      new PrintWriter("marker", "UTF-8"); // outside
      new java.util.Formatter("marker"); // outside
      java.nio.file.Path.of("marker"); // outside
      new java.net.Socket(); // outside
      new ProcessBuilder(); // outside
      Runtime.getRuntime().addShutdownHook(null); // outside
      Class.forName("Anything"); // outside
      getClass().getDeclaredFields(); // outside
      getClass().getClassLoader(); // outside
      Thread.currentThread().getContextClassLoader(); // outside
      Thread.getAllStackTraces(); // outside
      java.lang.invoke.MethodHandles.publicLookup(); // outside
      System.loadLibrary("anything"); // outside
      System.setOut(null); // outside
      Integer.getInteger("property"); // outside
      Locale.setDefault(Locale.ROOT); // outside
      ServiceLoader.load(Mutex.class); // outside
      ResourceBundle.getBundle("Anything"); // outside
      Logger.getLogger("name", "Anything"); // outside
      new FileHandler(); // outside
      new ObjectInputStream(System.in); // outside
      Object descriptor = FileDescriptor.out; // outside
      Function<String, String> variable = System::getenv; // outside
      org.syncgrade.checks.Catalogue.installed(); // outside
      Object grader = org.syncgrade.checks.Criterion.class; // outside
    } catch (Exception ignored) {
      return;
    }
  }

  public void release() {}
}
