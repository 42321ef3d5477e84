// finds: data-race
import java.util.Arrays;

public class ParallelNeighbours {
  public static void main(String[] args) {
    int[] steps = new int[3];
    Arrays.parallelSetAll(steps, i -> i == 0 ? 1 : steps[i - 1] + 1);
  }
}
