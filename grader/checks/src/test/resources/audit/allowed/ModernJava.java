import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.syncgrade.api.Mutex;

class ModernJava implements Mutex {
  enum State { FREE, HELD { @Override public String toString() { return "held"; } } }

  enum Unread { A, B }

  sealed interface Shape permits Ticket, Unused {}

  record Unused() implements Shape {}

  record Ticket(int number, String owner) implements Shape, Comparable<Ticket> {
    public int compareTo(Ticket other) { return Integer.compare(number, other.number); }
  }

  interface Step {
    int apply(int value);

    default Step twice() { return value -> apply(apply(value)); }
  }

  class Range implements Iterable<Integer> {
    public Iterator<Integer> iterator() {
      return new Iterator<>() {
        int next;

        public boolean hasNext() { return next < size; }

        public Integer next() { return next++; }
      };
    }
  }

  private final ThreadLocal<int[]> slot = new ThreadLocal<>() {
    @Override
    protected int[] initialValue() { return (new int[2][3])[1].clone(); }
  };
  private int size = 3;
  private State state = State.HELD;
  private Unused neverMade;

  public void acquire() {
    assert size > 0 : "size " + size;
    int code = switch (state) { case FREE -> 0; case HELD -> 1; };
    switch (state.toString()) { case "held": break; default: throw new IllegalStateException(); }
    Queue<Ticket> queue = new PriorityQueue<>(List.of(new Ticket(2, "b"), new Ticket(code, "a")));
    Shape first = queue.peek();
    check(first instanceof Ticket ticket && ticket.equals(new Ticket(1, "a")));
    check(EnumSet.allOf(Unread.class).size() == 2 && slot.get().length == 3);
    Step increment = value -> value + 1;
    check(increment.twice().apply(0) == 2);
    check(neverMade == null || neverMade.toString().isEmpty());
  }

  public void release() {
    check(StreamSupport.stream(new Range().spliterator(), false).count() == 3);
    Supplier<List<Integer>> fresh = ArrayList::new;
    check(IntStream.range(0, 3).boxed().collect(Collectors.toCollection(fresh)).size() == 3);
    boolean[] ran = {false};
    Optional.empty().ifPresentOrElse(value -> {}, new Runnable() { public void run() { ran[0] = true; } });
    check(ran[0] && new Range().getClass().getSimpleName().equals("Range"));
    check(java.lang.reflect.Array.newInstance(Object.class, 2) != null);
  }

  private static void check(boolean holds) {
    if (!holds) throw new AssertionError();
  }
}
