import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class SortsHalves {
  public static void main(String[] args) throws Exception {
    int[] data = {5, 3, 8, 1, 9, 2};
    List<Integer> minima = new ArrayList<>(List.of(0, 0));
    Thread low =
        new Thread(
            () -> {
              Arrays.sort(data, 0, 3);
              minima.set(0, data[0]);
            });
    Thread high =
        new Thread(
            () -> {
              int[] part = Arrays.copyOfRange(data, 3, 6);
              Arrays.sort(part);
              System.arraycopy(part, 0, data, 3, 3);
              minima.set(minima.size() - 1, part[0]);
            });
    low.start();
    high.start();
    low.join();
    high.join();
    assert minima.equals(List.of(3, 1));
  }
}
