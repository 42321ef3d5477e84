// finds: exception

import java.util.*;

/** An object that is made later may have the smaller hash. */
public class TrustsOrderOfHashes {
  public static void main(String[] args) throws Exception {
    Object first = new Object();
    Object second = new Object();
    assert System.identityHashCode(first) < second.hashCode();
  }
}
