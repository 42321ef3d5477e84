// finds: exception

import java.util.*;
import java.util.concurrent.atomic.*;

/** A weak compare-and-set may fail for no reason. */
public class TrustsWeakCas {
  public static void main(String[] args) throws Exception {
    assert new AtomicInteger().weakCompareAndSetVolatile(0, 1);
  }
}
