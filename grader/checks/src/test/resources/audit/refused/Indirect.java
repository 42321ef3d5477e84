import java.util.*;
import org.syncgrade.api.Mutex;

public class Indirect extends Base implements Mutex, Defaults {
  public void acquire() {
    System.out.println(new Printed() + " " + Holder.value);
    new TreeSet<Ordered>().add(new Ordered());
    Shape shape = new Made();
    shape.draw();
    Loader.helper();
    Native.call();
  }
}

class Base {
  static { System.getenv("base"); } // outside

  public void release() { System.getenv("inherited"); } // outside
}

interface Defaults {
  String SET_WITH_THE_CLASS = System.getenv("interface"); // outside

  default void unused() { System.getenv("never"); }
}

class Holder {
  static String value = System.getenv("holder"); // outside
}

class Printed {
  public String toString() { return System.getenv("toString"); } // outside
}

class Ordered implements Comparable<Ordered> {
  public int compareTo(Ordered other) { return System.getenv().size(); } // outside
}

interface Shape { void draw(); }

class Made implements Shape {
  public void draw() { System.getenv("dispatch"); } // outside
}

class NeverMade implements Shape {
  public void draw() { System.getenv("never"); }
}

class Loader extends ClassLoader { // outside
  static void helper() {}
}

class Native { // outside
  static native void call();
}
