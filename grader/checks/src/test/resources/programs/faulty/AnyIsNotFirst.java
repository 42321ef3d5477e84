// finds: exception
import java.util.stream.Stream;

public class AnyIsNotFirst {
  public static void main(String[] args) {
    assert Stream.of("a", "bb", "cc").parallel().filter(s -> s.length() == 2).findAny().get() == "bb";
  }
}
