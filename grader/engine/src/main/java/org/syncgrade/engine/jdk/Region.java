package org.syncgrade.engine.jdk;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;

/** The part of an object that a call on a view of it, or on the object itself, concerns. */
public final class Region {
  /** The end of a range that covers all elements, and their number. */
  public static final int ALL = Integer.MAX_VALUE;

  /** The object that is behind all views. */
  public Object target;

  /** The class of the target. */
  public JdkClass type;

  /** The first element. */
  public int from;

  /** The place after the last element, or {@link #ALL}. */
  public int to;

  /** Whether the views show only the keys of a map. */
  public boolean keysOnly;

  /** Whether the views show the entries of a map. */
  public boolean showsEntries;

  /** The monitors that the wrappers on the way lock. */
  public List<Object> monitors = List.of();

  /** Follows the views from a range of an object. */
  public Region(Object object, int first, int end) {
    target = object;
    type = JdkClass.of(object);
    from = first;
    to = end;
    for (Object next = type.behind(target); next != null; next = type.behind(target)) {
      passThroughView();
      target = next;
      type = JdkClass.of(next);
    }
    if (type.isArray) {
      to = Math.min(to, Array.getLength(target));
    }
  }

  /** Returns how many elements or characters it has. It asks only the JDK's own classes. */
  public int size() {
    return to == ALL ? sizeOf(target) : Math.max(0, to - from);
  }

  /** Returns how many elements or characters an object of the JDK has, and 0 for a view. */
  public static int sizeOf(Object object) {
    if (object instanceof String text) {
      return text.length();
    } else if (object.getClass().isArray()) {
      return Array.getLength(object);
    } else if (!JdkClass.isJdk(object.getClass()) || JdkClass.of(object).behind.length > 0) {
      return 0;
    } else if (object instanceof Collection<?> items) {
      return items.size();
    } else if (object instanceof java.math.BigInteger number) {
      return number.bitLength() / Byte.SIZE;
    }
    return object instanceof Map<?, ?> map
        ? map.size()
        : object instanceof CharSequence text ? text.length() : 0;
  }

  private void passThroughView() {
    keysOnly |= type.showsKeysOnly;
    showsEntries |= type.showsEntries;
    Object monitor = type.get(target, "mutex");
    if (monitor != null) {
      monitors = new ArrayList<>(monitors);
      monitors.add(monitor);
    }
    if (target instanceof List<?> list) {
      int offset = type.number(target, "offset");
      if (offset >= 0) {
        to = offset + Math.min(to, type.number(target, "size"));
        from += offset;
      } else if (to != ALL && type.get(target, "base") != null) {
        int mirrored = list.size() - to;
        to = list.size() - from;
        from = mirrored;
      }
    } else if (target instanceof Spliterator && type.number(target, "fence") >= 0) {
      if (type.get(target, "array") != null || type.get(target, "this$0") instanceof List) {
        from = type.number(target, "index");
        to = type.number(target, "fence");
      }
    }
  }
}
