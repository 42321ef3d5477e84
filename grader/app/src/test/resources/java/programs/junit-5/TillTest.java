import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.*;

class TillTest {
  static long total;

  @Test
  @DisplayName("adds")
  void adds() throws InterruptedException {
    Thread clerk = new Thread(() -> total++);
    clerk.start();
    clerk.join();
    assertEquals(1, total, "one sale");
    assertThrows(IllegalThreadStateException.class, clerk::start);
  }

  public static void main(String[] args) throws InterruptedException {
    new TillTest().adds();
  }
}
