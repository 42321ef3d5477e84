package org.syncgrade.engine.runtime;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.jdk.Contents;
import org.syncgrade.engine.jdk.JdkClass;

/**
 * Hashes the state of an execution to 64 bits: the reachable heap, and each thread's live frames.
 *
 * <p>Objects are numbered in the order in which they are met, so neither garbage nor addresses
 * count.
 */
public class Fingerprint implements Contents.Sink {
  private static final int SCANNED = 48;
  private static final int MOST_VALUES = 200_000;

  private final Program program;
  private final Influence least;
  private final boolean controlOnly;
  private final Counters counters;
  private final int[] staticVariables;
  private final int unnamed;
  private final IdentityHashMap<Object, Integer> manyNumbers = new IdentityHashMap<>();
  private final List<Long> versions = new ArrayList<>(0);
  private Object[] objects = new Object[SCANNED];
  private int[] referrers = new int[SCANNED];
  private int met;
  private int expanded;
  private int variable;
  private int values;
  private long hash;

  /** Why the latest state may have the fingerprint of a different one, counters apart. */
  public final Set<CutOff> unseen = EnumSet.noneOf(CutOff.class);

  /** Prepares to hash the states of one search. */
  public Fingerprint(Program program, Abstraction abstraction) {
    this.program = program;
    least = abstraction.least;
    counters = new Counters(abstraction);
    controlOnly = abstraction == Abstraction.CONTROL;
    unnamed = program.symbols().variable("", Influence.ALL);
    staticVariables = program.statics().stream().mapToInt(program.symbols()::variable).toArray();
  }

  /** Hashes the execution, together with the state of whatever drives it. */
  public long of(Execution execution, Stateful driver) {
    walk(execution, driver);
    execution.work += values / 4;
    execution.cutOffs().addAll(unseen);
    return hash;
  }

  /** Tells whether a static field or a thread leads to an object of some kind. */
  public static boolean reaches(Execution execution, Predicate<Object> wanted) {
    Fingerprint heap = new Fingerprint(execution.program(), Abstraction.USUAL);
    heap.walk(execution, nothing -> {});
    return Arrays.stream(heap.objects, 0, heap.met).anyMatch(wanted);
  }

  private void walk(Execution execution, Stateful driver) {
    hash = 0;
    unseen.clear();

    if (!manyNumbers.isEmpty()) {
      manyNumbers.clear();
    }
    versions.clear();
    met = 0;
    expanded = 0;
    values = 0;
    ModelThread running = execution.inspect();
    variable = unnamed;
    driver.addTo(this);
    for (int i = 0; i < staticVariables.length; i++) {
      addVariable(staticVariables[i], JdkClass.read(program.statics().get(i), null));
    }
    expand(execution);
    execution.addTo(this);
    execution.objects().addTo(this);
    expand(execution);
    Hooks.current = running;
  }

  /** Tells whether {@link Abstraction#COARSE} would have left out more than this one has. */
  public boolean sawGrowth() {
    return counters.sawGrowth;
  }

  /** Returns how many variables are left out. When it grows, earlier fingerprints are void. */
  public int ignoredVariables() {
    return counters.found.cardinality();
  }

  @Override
  public void add(long number) {
    long mixed =
        (hash ^ (Stamps.isStamp(number) ? renumbered(number) : number)) * 0x9E3779B97F4A7C15L
            + 0x632BE59BD9B4E019L;
    hash = mixed ^ (mixed >>> 29);
    values++;
  }

  /** Adds a flag. */
  public void add(boolean flag) {
    add(flag ? 1 : 0);
  }

  @Override
  public void addObject(@Nullable Object object) {
    add(variable, object);
  }

  @Override
  public void addCount(long count) {
    addNumber(variable, count);
  }

  void addNumber(int owner, long number) {
    if (!controlOnly && (Stamps.isStamp(number) || !counters.ignores(owner, number))) {
      add(number);
    }
  }

  /** Each value starts with a tag, so that no two values of different types look alike. */
  void add(int owner, @Nullable Object value) {
    if (value == null) {
      add(-1);
    } else if (value instanceof Boolean flag) {
      add(flag ? -2 : -3);
    } else if (value instanceof Integer number) {
      add(-4);
      addNumber(owner, number);
    } else if (value instanceof Long number) {
      add(-5);
      addNumber(owner, number);
    } else if (value instanceof Double number) {
      add(-6);
      addNumber(owner, Double.doubleToRawLongBits(number));
    } else if (value instanceof String text) {
      add(-7);
      addText(owner, text);
    } else {
      add(numberOf(owner, value));
    }
  }

  @Override
  public void addText(CharSequence text) {
    addText(variable, text);
  }

  private void addText(int owner, CharSequence text) {
    if (controlOnly || counters.ignores(owner, 0)) {
      return;
    }
    long before = hash;
    hash = 0;
    add(text.length());
    long chunk = 0;
    for (int i = 0; i < text.length(); i++) {
      chunk = chunk << 16 | text.charAt(i);
      if (i % 4 == 3 || i == text.length() - 1) {
        add(chunk);
      }
    }
    long digest = hash;
    hash = before;
    addNumber(owner, digest);
  }

  /** Adds a field or a local variable. Its influence is that of its own value, not of an object. */
  void addVariable(int owner, @Nullable Object value) {
    boolean plain =
        value instanceof String
            || value instanceof Boolean
            || value instanceof Integer
            || value instanceof Long
            || value instanceof Double;
    if (!plain || matters(owner)) {
      add(owner, value);
    } else {
      add(-8);
    }
  }

  boolean matters(int owner) {
    return program.symbols().influence(owner).compareTo(least) >= 0;
  }

  private long renumbered(long stamp) {
    Long version = Stamps.versionOf(stamp);
    if (!versions.contains(version)) {
      versions.add(version);
    }
    return Stamps.withNumber(stamp, versions.indexOf(version));
  }

  private int numberOf(int owner, Object object) {
    for (int i = Math.min(met, SCANNED) - 1; i >= 0; i--) {
      if (objects[i] == object) {
        return i;
      }
    }
    if (met >= SCANNED) {
      Integer known = manyNumbers.putIfAbsent(object, met);
      if (known != null) {
        return known;
      }
      if (met == objects.length) {
        objects = Arrays.copyOf(objects, 2 * met);
        referrers = Arrays.copyOf(referrers, 2 * met);
      }
    }
    objects[met] = object;
    referrers[met] = owner;
    return met++;
  }

  private void expand(Execution execution) {
    for (; expanded < met && values < MOST_VALUES; expanded++) {
      Object object = objects[expanded];
      // Elements and the insides of JDK objects count as the variable that refers to them.
      variable = referrers[expanded];
      Layout layout = program.layout(object.getClass());
      add(layout.id);
      for (int i = 0; i < layout.fields.length; i++) {
        addVariable(layout.variables[i], JdkClass.read(layout.fields[i], object));
      }
      if (execution.unhashed().influenceOf(object).compareTo(least) < 0) {
        add(object.getClass().isArray() ? Array.getLength(object) : 0);
        continue;
      } else if (object instanceof Stateful model) {
        model.addTo(this);
      } else {
        Contents.add(object, layout.base, this);
      }
      execution.objects().addTo(this, object);
    }
    if (values >= MOST_VALUES) {
      unseen.add(CutOff.LARGE_STATE);
    }
  }

  @Override
  public int addSize(int size, boolean grows) {
    if (grows && counters.ignores(variable, size)) {
      return 0;
    }
    add(size);
    return Math.min(size, MOST_VALUES);
  }

  @Override
  public void addHistory(Object object) {
    unseen.add(CutOff.OPAQUE_OBJECT);
    addCount(ModelThread.current().execution().objects().history(object));
  }

  @Override
  public int serial(Object key) {
    return ModelThread.current().execution().objects().knownSerial(key);
  }
}
