// finds: exception

import java.util.Set;

public class Salted {
  public static void main(String[] args) {
    assert Set.of("a", "b").iterator().next().equals("a");
  }
}
