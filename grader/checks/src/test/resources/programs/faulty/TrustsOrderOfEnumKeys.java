// finds: exception

import java.util.*;

/** Of six orders, one fails. */
public class TrustsOrderOfEnumKeys {
  enum Light { RED, AMBER, GREEN }

  public static void main(String[] args) throws Exception {
    Set<Light> lights = new HashSet<>(List.of(Light.values()));
    assert !List.copyOf(lights).equals(List.of(Light.AMBER, Light.GREEN, Light.RED));
  }
}
