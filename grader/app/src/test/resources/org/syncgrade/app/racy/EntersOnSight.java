import org.syncgrade.api.Monitor;

// Sees that nobody is inside, and only then says that it is. Its conditions are not tried.
public class EntersOnSight implements Monitor {
  private volatile boolean inside;

  public EntersOnSight(int conditions) {}

  public void enter() {
    while (inside) {}
    inside = true;
  }

  public void leave() { inside = false; }

  public void await(int condition) {
    leave();
    enter();
  }

  public void signal(int condition) {}
}
