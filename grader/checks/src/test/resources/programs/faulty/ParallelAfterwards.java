// finds: data-race, exception
import java.util.stream.LongStream;

public class ParallelAfterwards {
  static int seen;

  public static void main(String[] args) {
    LongStream numbers = LongStream.range(0, 2).peek(n -> seen++);
    numbers.parallel();
    assert numbers.sum() == 1;
    assert seen == 2;
  }
}
