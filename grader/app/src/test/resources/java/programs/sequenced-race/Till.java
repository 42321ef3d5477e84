import java.util.*;

public class Till {
  public static void main(String[] args) {
    List<Integer> queue = new ArrayList<>(List.of(1));
    new Thread(() -> queue.addLast(2)).start();
    queue.reversed().getFirst();
  }
}
