import org.syncgrade.api.IdLock;

public class WideHeader　implements IdLock ｛
  public void lock(int id) {}

  public void unlock(int id) {}
}
