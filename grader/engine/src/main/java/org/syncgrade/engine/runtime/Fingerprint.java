package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Hashes the state of an execution to 64 bits: the reachable heap, and each thread's live frames.
 *
 * <p>Objects are numbered in the order in which they are met, so neither garbage nor addresses
 * count.
 */
public final class Fingerprint {
  private static final int SCANNED = 48;
  private static final int MOST_VALUES = 200_000;

  private final Program program;
  private final boolean controlOnly;
  private final Counters counters = new Counters();
  private final int[] staticVariables;
  private final int unnamed;
  private final IdentityHashMap<Object, Integer> manyNumbers = new IdentityHashMap<>();
  private Object[] objects = new Object[SCANNED];
  private int[] referrers = new int[SCANNED];
  private int met;
  private int expanded;
  private int variable;
  private int values;
  private long hash;
  private final Set<CutOff> unseen = EnumSet.noneOf(CutOff.class);

  /** All that went into the latest hash, if that is kept. */
  private @Nullable List<Long> whole;

  private Fingerprint(Program program, boolean controlOnly) {
    this.program = program;
    this.controlOnly = controlOnly;
    unnamed = program.symbols().variable("");
    staticVariables =
        program.statics().stream()
            .mapToInt(f -> program.symbols().variable(f.toString()))
            .toArray();
  }

  /** Tells apart any two states that differ in more than {@link Counters counters}. */
  public static Fingerprint ofState(Program program) {
    return new Fingerprint(program, false);
  }

  /** Leaves out every number, to spot a cycle in which tickets grow. */
  public static Fingerprint ofControl(Program program) {
    return new Fingerprint(program, true);
  }

  /** Hashes the execution, together with the state of whatever drives it. */
  public long of(Execution execution, Stateful driver) {
    walk(execution, driver);
    execution.charge(values / 4);
    execution.cutOffs().addAll(unseen);
    return hash;
  }

  /** Tells whether a static field or a thread leads to an object of some kind. */
  public static boolean reaches(Execution execution, Predicate<Object> wanted) {
    Fingerprint heap = ofState(execution.program());
    heap.walk(execution, nothing -> {});
    return Arrays.stream(heap.objects, 0, heap.met).anyMatch(wanted);
  }

  private void walk(Execution execution, Stateful driver) {
    hash = 0;
    unseen.clear();
    whole = whole == null ? null : new ArrayList<>();
    if (!manyNumbers.isEmpty()) {
      manyNumbers.clear();
    }
    met = 0;
    expanded = 0;
    values = 0;
    ModelThread running = execution.inspect();
    variable = unnamed;
    driver.addTo(this);
    for (int i = 0; i < staticVariables.length; i++) {
      add(staticVariables[i], Layout.read(program.statics().get(i), null));
    }
    expand(execution);
    execution.addTo(this);
    expand(execution);
    Hooks.current = running;
  }

  /** Leaves a variable out only once it has taken more than this many large values. */
  public void countUpTo(int values) {
    counters.tolerate(values);
  }

  /** Returns how many variables are left out. When it grows, earlier fingerprints are void. */
  public int ignoredVariables() {
    return counters.size();
  }

  /** Returns why the latest state may have the fingerprint of a different one, counters apart. */
  public Set<CutOff> unseen() {
    return unseen;
  }

  /** Keeps each state whole from here on, so that a match of fingerprints can be checked. */
  public void keepWholeStates() {
    whole = new ArrayList<>();
  }

  /** Returns the latest state as the numbers that were hashed, if they are kept. */
  public @Nullable List<Long> wholeState() {
    return whole;
  }

  /** Adds a number that always counts. */
  public void add(long number) {
    long mixed = (hash ^ number) * 0x9E3779B97F4A7C15L + 0x632BE59BD9B4E019L;
    hash = mixed ^ (mixed >>> 29);
    values++;
    if (whole != null) {
      whole.add(number);
    }
  }

  /** Adds a flag. */
  public void add(boolean flag) {
    add(flag ? 1 : 0);
  }

  /** Adds an object, and all that it leads to. */
  public void addObject(@Nullable Object object) {
    add(variable, object);
  }

  /** Adds a number that may grow without end, such as a count of permits. */
  public void addCount(long count) {
    addNumber(variable, count);
  }

  void addNumber(int owner, long number) {
    if (!controlOnly && !counters.ignores(owner, number)) {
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

  /** Adds all the characters of a text, which may grow without end. */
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

  /** Notes that some of the state cannot be hashed. */
  public void cannotSee(CutOff reason) {
    unseen.add(reason);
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
        add(layout.variables[i], Layout.read(layout.fields[i], object));
      }
      try {
        addBase(layout.base, object);
      } catch (java.util.ConcurrentModificationException staleView) {
        cannotSee(CutOff.OPAQUE_OBJECT);
      }
      execution.objects().addTo(this, object);
    }
    if (values >= MOST_VALUES) {
      cannotSee(CutOff.OPAQUE_OBJECT);
    }
  }

  private void addBase(Layout.Base base, Object object) {
    switch (base) {
      case NOTHING -> addWrapped(object);
      case VALUE -> addCount(object.hashCode());
      case TEXT -> addText(object.toString());
      case ARRAY -> addArray(object);
      case MODEL -> ((Stateful) object).addTo(this);
      case ATOMIC -> requireNonNull(Layout.atomicValues(object)).forEach(this::addObject);
      case COLLECTION -> addAll((Collection<?>) object);
      case MAP -> {
        addAll(((Map<?, ?>) object).keySet());
        addAll(((Map<?, ?>) object).values());
      }
      case HIDDEN -> cannotSee(CutOff.OPAQUE_OBJECT);
    }
  }

  private void addWrapped(Object object) {
    if (object instanceof Optional<?> optional) {
      addObject(optional.orElse(null));
    } else if (object instanceof Enum<?> constant) {
      add(constant.name().hashCode());
    } else if (object instanceof Map.Entry<?, ?> entry && !program.owns(object.getClass())) {
      addObject(entry.getKey());
      addObject(entry.getValue());
    }
  }

  private void addAll(Collection<?> items) {
    if (!counters.ignores(variable, items.size())) {
      add(items.size());
      for (Object item : items) {
        addObject(item);
      }
    }
  }

  private void addArray(Object array) {
    int length = Array.getLength(array);
    add(length);
    length = Math.min(length, MOST_VALUES);
    if (array instanceof int[] numbers) {
      for (int i = 0; i < length; i++) {
        addCount(numbers[i]);
      }
    } else if (array instanceof Object[] items) {
      for (int i = 0; i < length; i++) {
        addObject(items[i]);
      }
    } else if (array instanceof boolean[] flags) {
      for (int i = 0; i < length; i++) {
        add(flags[i]);
      }
    } else {
      for (int i = 0; i < length; i++) {
        Object item = Array.get(array, i);
        addCount(item instanceof Long number ? number : item.hashCode());
      }
    }
  }
}
