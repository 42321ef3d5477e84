// finds: data-race
// Without a childValue, parent and child hold one list.
import java.util.*;

public class InheritsTheSameList {
  static final InheritableThreadLocal<List<String>> PATH = new InheritableThreadLocal<>();

  public static void main(String[] args) throws Exception {
    PATH.set(new ArrayList<>());
    Thread child = new Thread(() -> PATH.get().add("child"));
    child.start();
    PATH.get().add("main");
    child.join();
  }
}
