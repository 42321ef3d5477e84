package org.syncgrade.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class NullPrintStreamTest {
  private final AtomicInteger prints = new AtomicInteger();
  private final PrintStream out = new NullPrintStream(prints::incrementAndGet);

  @Test
  void holdsNoLockWhileAStudentsToStringRuns() {
    List<Boolean> locked = new ArrayList<>();
    Object value =
        new Object() {
          @Override
          public String toString() {
            locked.add(Thread.holdsLock(out));
            return "value";
          }
        };
    out.print(value);
    out.println(value);
    out.printf("%s", value);
    out.printf(Locale.US, "%s", value);

    assertThat(locked).containsExactly(false, false, false, false);
  }

  @Test
  void reportsEachPrintOfAPrimitive() {
    for (Runnable print :
        List.<Runnable>of(
            () -> out.print(1), () -> out.println(0.5), () -> out.print('c'), out::println)) {
      prints.set(0);
      print.run();
      assertThat(prints).hasPositiveValue();
    }
  }
}
