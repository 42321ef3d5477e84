// finds: exception
// The thread may end between activeCount and enumerate, which leaves a null in the array.
public class StaleGroupCount {
  public static void main(String[] args) {
    ThreadGroup group = new ThreadGroup("group");
    new Thread(group, () -> System.out.println("hello")).start();
    Thread[] members = new Thread[group.activeCount()];
    group.enumerate(members);
    for (Thread member : members) {
      System.out.println(member.getName());
    }
  }
}
