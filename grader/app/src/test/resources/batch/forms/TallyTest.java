import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TallyTest {
  @Test
  void startsAtZero() {
    assertEquals(0, new Tally().get());
  }
}
