// finds: data-race, exception

import java.util.*;

public class EntryRace {
  public static void main(String[] args) throws Exception {
    Map<String, Integer> m = new HashMap<>();
    m.put("k", 0);
    Runnable r = () -> { for (var e : m.entrySet()) e.setValue(e.getValue() + 1); };
    Thread a = new Thread(r), b = new Thread(r);
    a.start(); b.start(); a.join(); b.join();
    assert m.get("k") == 2;
  }
}
