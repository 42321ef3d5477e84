public class NoImplements {
  public void lock(int id) {}

  public void unlock(int id) {}
}
