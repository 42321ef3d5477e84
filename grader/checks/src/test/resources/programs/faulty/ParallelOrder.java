// finds: exception
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;

public class ParallelOrder {
  public static void main(String[] args) {
    List<Double> seen = Collections.synchronizedList(new ArrayList<>());
    DoubleStream.of(1, 2).parallel().forEach(seen::add);
    assert seen.equals(List.of(1.0, 2.0));
  }
}
