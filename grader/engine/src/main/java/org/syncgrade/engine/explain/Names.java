package org.syncgrade.engine.explain;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.api.Envelope;
import org.syncgrade.engine.jdk.Contents;
import org.syncgrade.engine.jdk.HashOrder;
import org.syncgrade.engine.jdk.JdkClass;
import org.syncgrade.engine.jdk.Region;
import org.syncgrade.engine.model.ForkJoinSupport;
import org.syncgrade.engine.model.JavaThread;
import org.syncgrade.engine.model.TaskModel;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.Symbol;

/** Names objects as the student would: by the field that holds them. It runs no student code. */
public final class Names {
  private static final int MOST_NAMED = 2_000;
  private static final int LONGEST_TEXT = 40;
  private static final int MOST_ELEMENTS = 6;
  private static final int MOST_SURVEYS = 400;

  private final Program program;
  private final List<Object> instances;
  private final List<Object> locals = new ArrayList<>();
  private final IdentityHashMap<Object, String> names = new IdentityHashMap<>();
  private final Set<Object> inVolatileFields = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Object> behindSets = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<String, Integer> counts = new HashMap<>();
  private int surveys;

  /** Names all that the new instances and the static fields lead to. */
  Names(Program program, List<Object> instances) {
    this.program = program;
    this.instances = instances;
    for (int i = 0; i < instances.size(); i++) {
      names.put(instances.get(i), instances.size() == 1 ? "this" : "m" + i);
    }
    survey(true);
  }

  /** Names an object after a local variable, unless a field or an earlier local leads to it. */
  public void learnLocal(String name, Object object) {
    if (literal(object) == null && !names.containsKey(object) && learnFields()) {
      int count = counts.merge(name, 1, Integer::sum);
      names.putIfAbsent(object, count == 1 ? name : name + '#' + count);
      locals.add(object);
    }
  }

  /** Names what a whole program's variables lead to by now, unless that has been done too often. */
  public boolean learnFields() {
    if (surveys++ < MOST_SURVEYS) {
      survey(true);
    }
    return surveys <= MOST_SURVEYS;
  }

  /** Returns an object's name, or a value's text. */
  public String of(@Nullable Object object) {
    String literal = literal(object);
    if (literal != null) {
      return literal;
    }
    if (!names.containsKey(object)) {
      survey(false);
    }
    return names.computeIfAbsent(object, this::numbered);
  }

  /** Returns the variable that an access concerns, such as {@code flag[1]}. */
  public String variable(MemoryAccess access) {
    if (access.shape() == MemoryAccess.Shape.FIELD) {
      String field = access.symbol().name();
      return access.target() instanceof Symbol ? field : member(of(access.target()), field);
    }
    boolean indexed = isElement(access) && !(access.target() instanceof Map);
    return of(access.target()) + (indexed ? "[" + access.slot() + "]" : "");
  }

  /** Returns the present value of the variable that an access concerns. */
  String value(MemoryAccess access) {
    Object target = access.target();
    if (access.shape() == MemoryAccess.Shape.FIELD
        || access.shape() == MemoryAccess.Shape.ELEMENT) {
      return of(access.peek(program));
    } else if (target instanceof Map<?, ?> map && !program.owns(map.getClass())) {
      List<Map.Entry<?, ?>> entries = HashOrder.entries(map, key -> 0);
      return behindSets.contains(map)
          ? "[" + list(entries, entry -> of(entry.getKey())) + "]"
          : "{" + list(entries, entry -> of(entry.getKey()) + "=" + of(entry.getValue())) + "}";
    } else if (target instanceof StringBuilder || target instanceof StringBuffer) {
      return of(target.toString());
    }
    List<?> items = contents(target);
    if (isElement(access)) {
      return access.slot() < items.size() ? of(items.get(access.slot())) : "?";
    }
    boolean single = access.shape() == MemoryAccess.Shape.ATOMIC && items.size() == 1;
    return single ? of(items.get(0)) : "[" + list(items, this::of) + "]";
  }

  private static boolean isElement(MemoryAccess access) {
    return access.slot() >= 0 && access.end() == access.slot() + 1;
  }

  /** Tells whether an array is held by a volatile field, which does nothing for its elements. */
  public boolean isInVolatileField(Object array) {
    return inVolatileFields.contains(array);
  }

  private @Nullable String literal(@Nullable Object value) {
    if (value instanceof String text) {
      return '"' + text.substring(0, Math.min(text.length(), LONGEST_TEXT)) + '"';
    } else if (value instanceof ModelThread thread) {
      return thread.name();
    } else if (value instanceof JavaThread javaThread) {
      return JavaThread.nameInTrace(javaThread);
    } else if (value instanceof Enum<?> constant) {
      return constant.name();
    } else if (value instanceof Class<?> type) {
      return simpleName(type) + ".class";
    } else if (value instanceof Optional<?> optional) {
      return optional.map(content -> "Optional[" + of(content) + "]").orElse("Optional.empty");
    } else if (value instanceof Envelope<?> envelope) {
      return "Envelope[" + envelope.from() + ", " + of(envelope.message()) + "]";
    } else if (value == null
        || value instanceof Boolean
        || value instanceof Character
        || value instanceof TaskModel) {
      return String.valueOf(value);
    }
    boolean boxed =
        value instanceof Number && value.getClass().getPackageName().equals("java.lang");
    return boxed || (value instanceof Thread && !program.owns(value.getClass()))
        ? value.toString()
        : null;
  }

  /**
   * An object made while threads run may move between fields or in a collection, so it keeps a
   * number.
   */
  private void survey(boolean atStart) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Queue<Object> open = new ArrayDeque<>();
    BiConsumer<@Nullable Object, String> reach =
        (object, path) -> {
          if ((literal(object) == null || object instanceof JavaThread)
              && seen.size() < MOST_NAMED
              && seen.add(object)) {
            boolean byPath = atStart || !program.owns(requireNonNull(object).getClass());
            names.computeIfAbsent(object, unused -> byPath ? path : numbered(object));
            open.add(object);
          }
        };
    instances.forEach(instance -> reach.accept(instance, ""));
    program.statics().forEach(field -> reach.accept(read(field, null), field.getName()));
    locals.forEach(local -> reach.accept(local, ""));
    while (!open.isEmpty()) {
      Object object = open.remove();
      String name = of(object);
      for (Field field : program.layout(object.getClass()).fields()) {
        if (ForkJoinSupport.isWorkQueue(field.getType())) {
          continue; // A task is only passing through.
        }
        // The insides of a pool or a queue go by its own name.
        boolean inside = field.getDeclaringClass().getPackageName().endsWith(".engine.library");
        reach.accept(read(field, object), inside ? name : member(name, field.getName()));
      }
      // What is behind a wrapper or a set goes by its name.
      if (object instanceof Collection || object instanceof Map) {
        Object behind = new Region(object, 0, Region.ALL).target;
        if (names.putIfAbsent(behind, name) == null && object instanceof Set) {
          behindSets.add(behind);
        }
      }
      List<?> items = object instanceof AtomicReference<?> ? List.of() : contents(object);
      for (int i = 0; i < items.size(); i++) {
        Object item = items.get(i);
        if (!atStart && object instanceof Collection<?> && literal(item) == null) {
          names.computeIfAbsent(item, this::numbered);
        }
        reach.accept(item, name + "[" + i + "]");
      }
    }
  }

  private @Nullable Object read(Field field, @Nullable Object owner) {
    Object value = JdkClass.read(field, owner);
    if (value != null && Modifier.isVolatile(field.getModifiers())) {
      inVolatileFields.add(value);
    }
    return value;
  }

  private List<?> contents(Object object) {
    if (object.getClass().isArray()) {
      int length = Math.min(Array.getLength(object), MOST_NAMED);
      return IntStream.range(0, length).mapToObj(i -> Array.get(object, i)).toList();
    } else if ((object instanceof Iterable || object instanceof Map) && !isReadable(object)) {
      return List.of();
    } else if (object instanceof Collection<?> items) {
      return items.stream().limit(MOST_NAMED).toList();
    } else if (object instanceof Map<?, ?> map) {
      return contents(map.values());
    }
    return Objects.requireNonNullElse(Contents.atomicValues(object), List.of());
  }

  /** Going through a collection must run no code of the student's, and make no choice. */
  private static boolean isReadable(Object collection) {
    Class<?> behind = new Region(collection, 0, Region.ALL).target.getClass();
    return JdkClass.isJdk(collection.getClass()) && (behind.isArray() || JdkClass.isJdk(behind));
  }

  private static <T> String list(List<T> items, Function<T, String> text) {
    String shown = String.join(", ", items.stream().limit(MOST_ELEMENTS).map(text).toList());
    return items.size() > MOST_ELEMENTS ? shown + ", ..." : shown;
  }

  private String numbered(Object object) {
    String type = simpleName(object.getClass());
    return type + '#' + counts.merge(type, 1, Integer::sum);
  }

  private String simpleName(Class<?> type) {
    String name =
        type.getTypeName().replaceAll("\\$\\$Lambda.*", ".lambda").replaceAll(".*[.$]", "");
    return program.owns(type) ? name : name.replace("PlainObject", "Object").replace("Model", "");
  }

  private static String member(String owner, String field) {
    return owner.equals("this") ? field : owner + '.' + field;
  }
}
