// Each child gets a list of its own, as it was when the child was constructed.
import java.util.*;

public class InheritsACopy {
  static int copies;
  static final ThreadLocal<List<String>> PATH =
      new InheritableThreadLocal<>() {
        @Override
        protected synchronized List<String> childValue(List<String> parents) {
          copies++;
          return new ArrayList<>(parents);
        }
      };

  public static void main(String[] args) throws Exception {
    PATH.set(new ArrayList<>(List.of("main")));
    Thread left = new Thread(() -> descend("left"));
    Thread right = new Thread(() -> descend("right"));
    PATH.get().add("late");
    left.start();
    right.start();
    left.join();
    right.join();
    assert copies == 4 && PATH.get().equals(List.of("main", "late"));
  }

  static void descend(String name) {
    PATH.get().add(name);
    Thread child =
        new Thread(
            () -> {
              assert PATH.get().equals(List.of("main", name));
            });
    child.start();
    try {
      child.join();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
