import java.util.*;

/** An entry that has been taken out is private, whatever happens to the map. */
public class UsesEntryAfterUnlock {
  public static void main(String[] args) throws Exception {
    Map<String, Integer> jobs = new LinkedHashMap<>(Map.of("a", 1));
    both(() -> {
      Map.Entry<String, Integer> oldest;
      synchronized (jobs) {
        Iterator<Map.Entry<String, Integer>> entries = jobs.entrySet().iterator();
        oldest = entries.next();
        entries.remove();
      }
      System.out.println(oldest.getValue());
    }, () -> {
      synchronized (jobs) {
        jobs.put("b", 2);
        jobs.merge("b", 1, Integer::sum);
      }
    });
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
