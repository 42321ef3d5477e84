// finds: exception

import java.util.List;
import java.util.Vector;

public class IteratesUnlocked {
  public static void main(String[] args) throws Exception {
    List<Integer> list = new Vector<>(List.of(1, 2));
    new Thread(() -> list.add(3)).start();
    for (int item : list) {
      System.out.println(item);
    }
  }
}
