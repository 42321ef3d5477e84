package org.syncgrade.engine.jdk;

import static java.util.Map.entry;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.text.DecimalFormat;
import java.text.SimpleDateFormat;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Stack;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded objects of the JDK, and their states as a program could see them. */
@SuppressWarnings({"JdkObsolete", "JavaUtilDate"})
final class Samples {
  private static final int SIZE = 6;

  static final Map<Class<?>, Function<Random, Object>> RECEIVERS =
      Map.ofEntries(
          entry(ArrayList.class, random -> list(random)),
          entry(LinkedList.class, random -> new LinkedList<>(list(random))),
          entry(ArrayDeque.class, random -> new ArrayDeque<>(list(random))),
          entry(PriorityQueue.class, random -> new PriorityQueue<>(list(random))),
          entry(HashSet.class, random -> new HashSet<>(list(random))),
          entry(TreeSet.class, random -> new TreeSet<>(list(random))),
          entry(Stack.class, random -> filled(new Stack<>(), random)),
          entry(CopyOnWriteArrayList.class, random -> new CopyOnWriteArrayList<>(list(random))),
          entry(ConcurrentLinkedDeque.class, random -> new ConcurrentLinkedDeque<>(list(random))),
          entry(HashMap.class, random -> map(random)),
          entry(LinkedHashMap.class, random -> new LinkedHashMap<>(map(random))),
          entry(TreeMap.class, random -> new TreeMap<>(map(random))),
          entry(Hashtable.class, random -> new Hashtable<>(map(random))),
          entry(ConcurrentHashMap.class, random -> new ConcurrentHashMap<>(map(random))),
          entry(ConcurrentSkipListMap.class, random -> new ConcurrentSkipListMap<>(map(random))),
          entry(StringBuilder.class, random -> new StringBuilder("abcdef")),
          entry(StringBuffer.class, random -> new StringBuffer("abcdef")),
          entry(StringJoiner.class, random -> new StringJoiner(",").add("a")),
          entry(StringTokenizer.class, random -> new StringTokenizer("a b c")),
          entry(BitSet.class, random -> BitSet.valueOf(new long[] {random.nextInt(64)})),
          entry(Date.class, random -> new Date(random.nextInt())),
          entry(GregorianCalendar.class, random -> new GregorianCalendar(2020, 1, 1)),
          entry(SimpleDateFormat.class, random -> new SimpleDateFormat("y")),
          entry(DecimalFormat.class, random -> new DecimalFormat("0.0")),
          entry(Matcher.class, random -> Pattern.compile("[a-c]").matcher("abc")),
          entry(IntSummaryStatistics.class, random -> IntStream.of(1, 2).summaryStatistics()),
          entry(ByteBuffer.class, random -> ByteBuffer.allocate(4 * SIZE).position(1)),
          entry(IntBuffer.class, random -> IntBuffer.wrap(random.ints(SIZE, 0, 9).toArray())));

  private Samples() {}

  /** Returns the receiver, if there is one, and the arguments; null if it cannot make them. */
  static Object[] operands(Class<?> type, Method method, Random random) {
    List<Object> operands = new ArrayList<>();
    if (!Modifier.isStatic(method.getModifiers())) {
      operands.add(
          RECEIVERS
              .getOrDefault(type, unused -> type == String.class ? "abcdef" : null)
              .apply(random));
    }
    Arrays.stream(method.getParameterTypes())
        .forEach(wanted -> operands.add(value(wanted, random)));
    if (method.getName().equals("arraycopy")) {
      operands.set(0, value(int[].class, random));
      operands.set(2, value(int[].class, random));
    }
    return operands.contains(null) ? null : operands.toArray();
  }

  /** Returns the elements of an object in their order, and then whatever else it shows. */
  static List<?> state(Object object) {
    if (object instanceof Collection<?> items) {
      return new ArrayList<>(items);
    } else if (object instanceof Map<?, ?> map) {
      return map.entrySet().stream().map(Object::toString).toList();
    } else if (object instanceof java.nio.Buffer buffer && buffer.hasArray()) {
      return Stream.concat(state(buffer.array()).stream(), Stream.of(buffer.toString())).toList();
    } else if (object instanceof Calendar calendar) {
      return List.of(
          calendar.getTimeInMillis(), calendar.getFirstDayOfWeek(), calendar.isLenient());
    } else if (object instanceof SimpleDateFormat format) {
      return List.of(format.toPattern(), format.isLenient());
    } else if (object instanceof DecimalFormat format) {
      return List.of(format.toPattern());
    } else if (object instanceof StringTokenizer tokens) {
      return List.of(tokens.countTokens());
    } else if (object != null && object.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(object))
          .mapToObj(i -> Array.get(object, i))
          .toList();
    }
    boolean mute =
        object == null || Proxy.isProxyClass(object.getClass()) || object instanceof Random;
    return mute ? List.of() : List.of(object.toString());
  }

  /** Changes one element of a list or an array, and tells whether it could. */
  @SuppressWarnings("unchecked")
  static boolean disturb(Object object, int at) {
    if (object instanceof List<?> list) {
      ((List<Object>) list).set(at, -1);
    } else if (object instanceof int[] numbers) {
      numbers[at] = -1;
    } else if (object instanceof char[] letters) {
      letters[at] = '?';
    }
    return object instanceof List || object instanceof int[] || object instanceof char[];
  }

  private static Object value(Class<?> type, Random random) {
    int small = random.nextInt(SIZE);
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), SIZE);
      for (int i = 0; i < SIZE; i++) {
        Array.set(array, i, value(type.getComponentType(), random));
      }
      return array;
    } else if (type.isPrimitive()) {
      return Map.<Class<?>, Object>of(
              int.class,
              small,
              long.class,
              (long) small,
              char.class,
              (char) ('a' + small),
              byte.class,
              (byte) small,
              short.class,
              (short) small,
              double.class,
              (double) small,
              float.class,
              (float) small,
              boolean.class,
              small % 2 == 0)
          .get(type);
    } else if (type == Object.class) {
      return small;
    } else if (type == Comparator.class) {
      return Comparator.naturalOrder();
    } else if (type.getPackageName().equals("java.util.function")) {
      return Proxy.newProxyInstance(
          null,
          new Class<?>[] {type},
          (proxy, method, args) -> value(method.getReturnType(), random));
    }
    return Stream.of(
            "b", list(random), map(random), new Random(small), new Date(small), new BitSet())
        .filter(type::isInstance)
        .findFirst()
        .orElse(null);
  }

  private static List<Integer> list(Random random) {
    return filled(new ArrayList<>(), random);
  }

  private static List<Integer> filled(List<Integer> list, Random random) {
    random.ints(SIZE, 0, SIZE).forEach(list::add);
    return list;
  }

  private static Map<Integer, Integer> map(Random random) {
    Map<Integer, Integer> map = new HashMap<>();
    list(random).forEach(key -> map.put(key, random.nextInt(SIZE)));
    return map;
  }
}
