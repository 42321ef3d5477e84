// finds: data-race
// The slower task may still be running when the stage reads what it writes.
import java.util.concurrent.*;

public class EitherIsNotBoth {
  static int left;
  static int right;

  public static void main(String[] args) {
    CompletableFuture.runAsync(() -> left = 1)
        .runAfterEitherAsync(
            CompletableFuture.runAsync(() -> right = 1), () -> System.out.println(left + right))
        .join();
  }
}
