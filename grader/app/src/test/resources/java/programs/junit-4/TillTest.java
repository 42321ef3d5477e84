import static org.junit.Assert.*;

import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

@RunWith(JUnit4.class)
public class TillTest {
  volatile long total;

  @Test(timeout = 1000)
  public void adds() throws InterruptedException {
    Thread clerk = new Thread(() -> total++);
    clerk.start();
    total++;
    clerk.join();
    assertEquals(2, total);
  }

  public static void main(String[] args) throws InterruptedException {
    new TillTest().adds();
  }
}
