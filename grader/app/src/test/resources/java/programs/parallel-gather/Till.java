import java.util.stream.*;

public class Till {
  public static void main(String[] args) {
    System.out.println(Stream.of(1, 2, 3).parallel().gather(Gatherers.windowFixed(2)).toList());
  }
}
