public class NoImport implements IdLock {
  public void lock(int id) {}

  public void unlock(int id) {}
}
