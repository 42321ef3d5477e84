import java.util.*;

/** A wrapper or a subclass is as safe as what it wraps, or as it makes itself. */
public class SafeBehindWrappers {
  static class Guarded extends ArrayList<Integer> {
    @Override public synchronized boolean add(Integer item) { return super.add(item); }

    @Override public synchronized int size() { return super.size(); }
  }

  public static void main(String[] args) throws Exception {
    List<Integer> locked = Collections.synchronizedList(new ArrayList<>());
    List<Integer> view = Collections.unmodifiableList(locked);
    both(() -> locked.add(1), () -> System.out.println(view.size() + " " + view));
    both(() -> locked.add(2), () -> {
      synchronized (locked) {
        for (int item : view) System.out.println(item);
      }
    });
    List<Integer> own = new Guarded();
    both(() -> own.add(1), () -> own.add(Collections.unmodifiableList(own).size()));
    Map<Integer, Integer> map = Collections.synchronizedMap(new HashMap<>());
    both(() -> map.merge(1, 1, Integer::sum), () -> map.keySet().contains(1));
    StringBuffer text = new StringBuffer();
    Random random = new Random(1);
    both(() -> text.append(random.nextInt()), () -> text.append(random.nextInt()));
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
