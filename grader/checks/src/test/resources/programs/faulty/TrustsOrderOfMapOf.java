// finds: exception

import java.util.*;

/** Of six orders, one fails. */
public class TrustsOrderOfMapOf {
  public static void main(String[] args) throws Exception {
    assert !String.join("", Map.of("a", 1, "b", 2, "c", 3).keySet()).equals("bac");
  }
}
