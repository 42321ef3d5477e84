import org.junit.jupiter.api.Test;
import org.syncgrade.api.IdLock;

class OwnTest {
  static class Fake implements IdLock {
    public void lock(int id) {}

    public void unlock(int id) {}
  }

  @Test
  void locks() {
    new Lock().lock(0);
  }
}
