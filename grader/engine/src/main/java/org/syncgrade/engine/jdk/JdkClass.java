package org.syncgrade.engine.jdk;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the table says of the class of an object, and access to the fields that the JDK gave it.
 *
 * <p>That access needs {@code --add-opens java.base/java.lang=ALL-UNNAMED}.
 */
public final class JdkClass {
  /** What happens when two threads use one object. */
  public enum Sharing {
    IMMUTABLE,
    /** Safe for threads, and orders nothing. */
    SAFE,
    ATOMIC,
    PLAIN,
    /** Locks its own monitor, which a program may hold too. */
    SYNCHRONIZED,
    /** Synchronizes by means that a program cannot reach. */
    CONCURRENT,
    /** As safe as what is behind it. */
    VIEW
  }

  /** What stands for the state of an object. */
  public enum State {
    NONE,
    TEXT,
    ELEMENTS,
    FIELDS,
    /** The calls that have changed it. This is a cut-off. */
    HISTORY
  }

  private static final ClassValue<JdkClass> ALL =
      new ClassValue<>() {
        @Override
        protected JdkClass computeValue(Class<?> type) {
          return new JdkClass(type);
        }
      };

  /** Each call asks several times for the same few classes, and this is faster than ALL. */
  private static final @Nullable JdkClass[] RECENT = new JdkClass[4];

  private static int misses;

  public final Sharing sharing;
  public final State state;

  /** Whether the hash code of an object follows from its identity. */
  public final boolean hashesByIdentity;

  /** Asking the class is a native call without the optimising compiler. */
  public final boolean isArray;

  final boolean showsKeysOnly;
  final boolean showsEntries;
  final Field[] hashed;
  final Field[] behind;
  final Field[] settings;
  final Field[] cursor;
  private final Class<?> described;
  private @Nullable Method lookUp;
  private final Map<String, Field> fields = new HashMap<>();

  private JdkClass(Class<?> type) {
    described = type;
    isArray = type.isArray();
    String entry = type.isArray() ? "PLAIN ELEMENTS" : entryOf(type);
    String[] words = (entry == null ? "SAFE HISTORY" : entry).split(" ", -1);
    sharing = Sharing.valueOf(words[0]);
    state = State.valueOf(words[1]);
    hashesByIdentity = hashesByIdentity(type);
    showsKeysOnly =
        type.getName()
            .matches("java.*(Key(Set|Spliterator)|(Key|Entry)Iterator|(Hash|Tree)Set|SetFromMap)");
    showsEntries = type.getName().matches("java.*EntrySet.*");
    List<Field> all = new ArrayList<>();
    boolean read = state == State.FIELDS || (state == State.ELEMENTS && !type.isArray());
    for (Class<?> level = type; read && level != null; level = level.getSuperclass()) {
      if (isJdk(level)) {
        Field[] declared = level.getDeclaredFields();
        Arrays.sort(declared, Comparator.comparing(Field::getName));
        for (Field field : declared) {
          if (!Modifier.isStatic(field.getModifiers())) {
            open(level);
            field.setAccessible(true);
            fields.putIfAbsent(field.getName(), field);
            all.add(field);
          }
        }
        for (Method method : state == State.ELEMENTS ? level.getDeclaredMethods() : new Method[0]) {
          if (method.getName().matches("getNode|getEntry") && method.getParameterCount() == 1) {
            method.setAccessible(true);
            lookUp = method;
          }
        }
      }
    }
    hashed = all.stream().filter(field -> !roleOf(field).equals("ignored")).toArray(Field[]::new);
    behind = sharing == Sharing.VIEW ? withRole(all, "behind") : new Field[0];
    settings = withRole(all, "setting");
    cursor = withRole(all, "cursor");
  }

  /** Returns what is known of an object, whoever wrote its class. */
  public static JdkClass of(Object object) {
    Class<?> wanted = object.getClass();
    for (JdkClass recent : RECENT) {
      if (recent != null && recent.described == wanted) {
        return recent;
      }
    }
    JdkClass found = ALL.get(wanted);
    RECENT[misses++ & (RECENT.length - 1)] = found;
    return found;
  }

  /** Returns what is known of a class, whoever wrote it. */
  public static JdkClass ofClass(Class<?> type) {
    return ALL.get(type);
  }

  /** Returns the table's entry for a class, or null if it has none. */
  static @Nullable String entryOf(Class<?> type) {
    Map<String, String> table = JdkTable.CLASS.entries();
    boolean madeByJdk = false;
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      String folder = level.getPackageName().replace('.', '/');
      String entry = table.get(level.getName().replace('.', '/'));
      if (entry == null && isJdk(level)) {
        madeByJdk = true;
        Class<?> parent = level.getSuperclass();
        boolean inherits = parent != null && parent != Object.class && !level.isRecord();
        String inherited = inherits ? entryOf(requireNonNull(parent)) : null;
        String hidden = Modifier.isPublic(level.getModifiers()) ? null : table.get(folder + "/-");
        entry = inherited != null ? inherited : hidden != null ? hidden : table.get(folder + "/*");
      }
      if (entry != null || madeByJdk) {
        return entry;
      }
    }
    return null;
  }

  /** Returns what a view reads and writes, or null if this is no view of anything. */
  public @Nullable Object behind(Object view) {
    for (Field field : behind) {
      Object next = read(field, view);
      if (next != null && next != view && !field.getType().isPrimitive()) {
        return next;
      }
    }
    return null;
  }

  /** Returns a field, made accessible, or null if this class has none of that name. */
  public @Nullable Field field(String name) {
    return fields.get(name);
  }

  /** Returns the value of a field, or null if this class has none of that name. */
  public @Nullable Object get(Object object, String name) {
    Field field = fields.get(name);
    return field == null ? null : read(field, object);
  }

  /** Returns the value of an {@code int} field, or -1 if this class has none of that name. */
  public int number(Object object, String name) {
    return get(object, name) instanceof Integer value ? value : -1;
  }

  /** Returns the entry in which a plain map has a key, or the key if it has no entries, or null. */
  public @Nullable Object placeOf(Map<?, ?> map, @Nullable Object key) {
    if (lookUp == null) {
      return map.containsKey(key) ? requireNonNullElse(key, map) : null;
    }
    try {
      return lookUp.invoke(map, key);
    } catch (InvocationTargetException thrownByTheCallToo) {
      return null;
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the index of the element that an iterator of a list gives next, or else -1. */
  public int cursor(Object iterator) {
    return cursor.length > 0 && read(cursor[0], iterator) instanceof Integer index ? index : -1;
  }

  void set(Object object, String name, @Nullable Object value) {
    try {
      requireNonNull(fields.get(name), name).set(object, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("cannot write " + name, e);
    }
  }

  /** Reads a field that has been made accessible. */
  public static @Nullable Object read(Field field, @Nullable Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("cannot read " + field, e);
    }
  }

  /** Tells whether a class is the JDK's own. */
  public static boolean isJdk(Class<?> type) {
    return type.getModule().isNamed();
  }

  private static Field[] withRole(List<Field> fields, String role) {
    return fields.stream()
        .filter(field -> roleOf(field).startsWith(role))
        .sorted(Comparator.comparing(JdkClass::roleOf))
        .toArray(Field[]::new);
  }

  private static String roleOf(Field field) {
    return JdkTable.FIELD.entries().getOrDefault("java/" + field.getName(), "");
  }

  /** The engine marks each {@code hashCode} that it adds as synthetic. */
  private static boolean hashesByIdentity(Class<?> type) {
    try {
      Method hashCode = (type.isInterface() ? Object.class : type).getMethod("hashCode");
      Class<?> declarer = hashCode.getDeclaringClass();
      return declarer == Object.class
          || declarer == Enum.class
          || hashCode.isSynthetic()
          || (type.isRecord()
              && Arrays.stream(type.getRecordComponents()).anyMatch(c -> c.getType().isEnum()))
          || Identity.class.isAssignableFrom(declarer);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Opens a package to the grader alone, and not to the classes that it loads for a student. */
  private static void open(Class<?> type) {
    Module grader = JdkClass.class.getModule();
    if (!type.getModule().isOpen(type.getPackageName(), grader)) {
      try {
        Method open = Module.class.getDeclaredMethod("implAddOpens", String.class, Module.class);
        open.setAccessible(true);
        open.invoke(type.getModule(), type.getPackageName(), grader);
      } catch (ReflectiveOperationException | RuntimeException e) {
        throw new InternalError("the engine needs --add-opens=java.base/java.lang=ALL-UNNAMED", e);
      }
    }
  }

  /** Marks a model whose {@code hashCode} stands for that of {@code Object}. */
  public interface Identity {}
}
