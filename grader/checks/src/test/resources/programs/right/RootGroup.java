// Even the root of the groups holds nothing but the program's own threads.
public class RootGroup {
  public static void main(String[] args) {
    ThreadGroup root = Thread.currentThread().getThreadGroup().getParent();
    Thread[] all = new Thread[50];
    assert root.getParent() == null && root.enumerate(all) == 1;
    assert all[0] == Thread.currentThread();
    root.interrupt();
    assert Thread.interrupted();
  }
}
