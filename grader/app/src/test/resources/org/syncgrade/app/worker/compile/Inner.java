public class Inner {
  class Lock implements org.syncgrade.api.IdLock {
    public void lock(int id) {}

    public void unlock(int id) {}
  }
}
