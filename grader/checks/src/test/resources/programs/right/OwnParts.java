import java.util.*;
import java.nio.*;

/** Each thread keeps to its own elements, range or key. */
public class OwnParts {
  public static void main(String[] args) throws Exception {
    List<Integer> list = new ArrayList<>(List.of(4, 3, 2, 1));
    both(() -> list.set(0, list.size()), () -> list.set(1, list.get(2)));
    both(() -> Collections.sort(list.subList(0, 2)), () -> Collections.fill(list.subList(2, 4), 7));
    both(() -> list.iterator().next(), () -> Collections.swap(list, 1, 3));
    int[] array = new int[6];
    both(() -> Arrays.fill(array, 0, 3, 1), () -> Arrays.sort(array, 3, 6));
    both(() -> Arrays.stream(array, 0, 3).sum(), () -> System.arraycopy(array, 3, array, 4, 2));
    both(() -> System.out.println(array + " " + array.length), () -> array[0] = 2);
    Integer[] boxes = {1, 2};
    both(() -> Arrays.asList(boxes).set(0, 5), () -> boxes[1] = 6);
    ByteBuffer buffer = ByteBuffer.allocate(2);
    both(() -> buffer.put(0, (byte) 1), () -> buffer.put(1, (byte) buffer.position()));
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
