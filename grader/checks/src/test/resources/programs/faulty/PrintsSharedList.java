// finds: data-race

import java.util.ArrayList;
import java.util.List;

public class PrintsSharedList {
  public static void main(String[] args) throws Exception {
    List<Integer> l = new ArrayList<>();
    Thread a = new Thread(() -> l.add(1));
    a.start();
    System.out.println("now " + l);
    a.join();
  }
}
