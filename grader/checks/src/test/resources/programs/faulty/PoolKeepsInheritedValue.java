// finds: exception
// The pool's thread inherits once, and not for each task.
import java.util.concurrent.*;

public class PoolKeepsInheritedValue {
  static final InheritableThreadLocal<String> USER = new InheritableThreadLocal<>();

  public static void main(String[] args) throws Exception {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    try {
      for (String user : new String[] {"first", "second"}) {
        USER.set(user);
        assert pool.submit(USER::get).get().equals(user);
      }
    } finally {
      pool.shutdown();
    }
  }
}
