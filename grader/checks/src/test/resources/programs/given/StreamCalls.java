import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

// Runs seeded pipelines. Each argument is what the real JDK gave for the seed of its position.
public class StreamCalls {
  private final Random random;
  private final List<String> closed = new ArrayList<>();

  StreamCalls(int seed) {
    random = new Random(seed * 7919L);
  }

  public static void main(String[] args) {
    for (int seed = 0; seed < args.length; seed++) {
      String got = transcript(seed);
      assert got.equals(args[seed]) : seed + ": " + got + " is not " + args[seed];
    }
  }

  public static String transcript(int seed) {
    StreamCalls calls = new StreamCalls(seed);
    try (IntStream numbers = calls.pipeline()) {
      return calls.end(numbers, seed % 42) + "";
    } catch (RuntimeException e) {
      return e.getClass().getName();
    } finally {
      assert calls.closed.size() == 1 : "closed " + calls.closed;
    }
  }

  private IntStream pipeline() {
    IntStream numbers = source(random.nextInt(40)).onClose(() -> closed.add("source"));
    for (int count = random.nextInt(4); count > 0; count--) {
      numbers = step(numbers, 1 + random.nextInt(9));
    }
    return random.nextInt(5) == 0 ? numbers.sequential() : numbers.parallel();
  }

  private IntStream source(int size) {
    int[] drawn = random.ints(size, -20, 20).toArray();
    List<Integer> list = Arrays.stream(drawn).boxed().toList();
    return switch (random.nextInt(8)) {
      case 0 -> IntStream.range(0, size);
      case 1 -> IntStream.of(drawn);
      case 2 -> new LinkedList<>(list).parallelStream().mapToInt(n -> n);
      case 3 -> new TreeSet<>(list).parallelStream().mapToInt(n -> n);
      case 4 -> IntStream.iterate(1, n -> n + 3).filter(n -> n % 2 == 0).limit(size);
      case 5 -> IntStream.generate(() -> 7).limit(size);
      case 6 -> IntStream.concat(IntStream.of(drawn).parallel().sorted(), IntStream.of(1, 2));
      default -> list.toString().chars();
    };
  }

  private IntStream step(IntStream numbers, int k) {
    return switch (random.nextInt(15)) {
      case 0 -> numbers.map(n -> n * k % 17);
      case 1 -> numbers.filter(n -> n % k != 1);
      case 2 -> numbers.sorted();
      case 3 -> numbers.distinct();
      case 4 -> numbers.limit(3 * k);
      case 5 -> numbers.skip(k);
      case 6 -> numbers.takeWhile(n -> n != k);
      case 7 -> numbers.dropWhile(n -> n < k);
      case 8 -> numbers.flatMap(n -> n == k ? null : IntStream.range(0, n % 3));
      case 9 -> numbers.mapMulti((n, sink) -> IntStream.of(n, k).forEach(sink));
      case 10 -> numbers.asLongStream().map(n -> n + k).skip(1).mapToInt(n -> (int) n);
      case 11 -> numbers.asDoubleStream().filter(n -> n > -k).mapToInt(n -> (int) (n / 2));
      case 12 -> numbers.boxed().sorted(Comparator.comparing(n -> n % k)).mapToInt(n -> n);
      case 13 -> numbers.mapToObj(n -> "" + n).flatMapToInt(String::chars).peek(n -> {});
      default -> numbers.boxed().mapMultiToLong((n, sink) -> sink.accept(n)).mapToInt(n -> (int) n);
    };
  }

  private Object end(IntStream numbers, int which) {
    return switch (which) {
      case 0 -> numbers.sum();
      case 1 -> numbers.count();
      case 2 -> numbers.min();
      case 3 -> numbers.asLongStream().max();
      case 4 -> numbers.asDoubleStream().min();
      case 5 -> numbers.average();
      case 6 -> numbers.summaryStatistics().getMax();
      case 7 -> numbers.asDoubleStream().sum();
      case 8 -> numbers.asLongStream().summaryStatistics().getSum();
      case 9 -> Arrays.toString(numbers.toArray());
      case 10 -> Arrays.toString(numbers.asLongStream().toArray());
      case 11 -> Arrays.toString(numbers.asDoubleStream().toArray());
      case 12 -> Arrays.toString(numbers.mapToObj(n -> "" + n).toArray(String[]::new));
      case 13 -> numbers.boxed().toList();
      case 14 -> numbers.reduce(1, (a, b) -> a * b);
      case 15 -> numbers.mapToLong(n -> n).reduce(Long::sum);
      case 16 -> numbers.boxed().reduce("", (text, n) -> text + n, String::concat);
      case 17 -> numbers.collect(StringBuilder::new, StringBuilder::append, StringBuilder::append);
      case 18 -> numbers.mapToObj(n -> "" + n).collect(Collectors.joining(",", "<", ">"));
      case 19 -> new TreeMap<>(numbers.boxed().collect(Collectors.groupingBy(n -> n % 3)));
      case 20 ->
          new TreeMap<>(
              numbers.boxed().collect(Collectors.toConcurrentMap(n -> n % 4, n -> 1, Integer::sum)));
      case 21 -> numbers.boxed().collect(Collectors.toMap(n -> n, n -> n)).size();
      case 22 -> numbers.anyMatch(n -> n == 3);
      case 23 -> numbers.allMatch(n -> n > -15);
      case 24 -> numbers.boxed().noneMatch(n -> n == 0);
      case 25 -> numbers.findFirst();
      case 26 -> numbers.filter(n -> n == 2).findAny();
      case 27 -> numbers.boxed().max(Comparator.comparing(n -> n % 5));
      case 28 -> numbers.boxed().min(Comparator.comparing(n -> n % 5));
      case 29 -> inOrder(numbers);
      case 30 -> iterated(numbers.iterator());
      case 31 -> numbers.sum() + numbers.sum();
      case 32 -> numbers.map(n -> 100 / n).sum();
      case 33 -> numbers.map(n -> n).isParallel();
      case 34 -> numbers.boxed().collect(Collectors.flatMapping(this::twice, Collectors.toList()));
      case 35 -> numbers.limit(-1);
      case 36 -> inArrays(numbers.toArray());
      case 40 -> IntStream.range(0, 8).parallel().spliterator().trySplit().estimateSize();
      case 41 -> halved(numbers.boxed().parallel().spliterator());
      default -> inMap(numbers.toArray(), which == 37 ? Long.MAX_VALUE : 1);
    };
  }

  private Stream<Integer> twice(int n) {
    return Stream.of(n, n).map(m -> m + 1);
  }

  private static List<Integer> inOrder(IntStream numbers) {
    List<Integer> seen = new ArrayList<>();
    numbers.forEachOrdered(seen::add);
    return seen;
  }

  private static List<Integer> iterated(Iterator<Integer> numbers) {
    List<Integer> seen = new ArrayList<>();
    while (numbers.hasNext()) {
      seen.add(numbers.next());
    }
    return seen;
  }

  private static List<Integer> halved(Spliterator<Integer> numbers) {
    Spliterator<Integer> prefix = numbers.trySplit();
    Stream<Integer> first = prefix == null ? Stream.of() : StreamSupport.stream(prefix, true);
    return Stream.concat(first, StreamSupport.stream(numbers, true)).map(n -> -n).toList();
  }

  private static String inArrays(int[] numbers) {
    String[] texts = new String[numbers.length];
    Arrays.parallelSetAll(texts, i -> "" + numbers[i] % 10);
    Arrays.parallelSort(texts, Comparator.reverseOrder());
    Arrays.parallelPrefix(texts, texts.length / 2, texts.length, String::concat);
    double[] halves = new double[numbers.length];
    Arrays.parallelSetAll(halves, i -> i / 2.0);
    Arrays.parallelPrefix(halves, Double::sum);
    Arrays.parallelSort(numbers);
    Arrays.parallelPrefix(numbers, Integer::sum);
    return Arrays.toString(texts) + Arrays.toString(halves) + Arrays.toString(numbers);
  }

  private static List<Object> inMap(int[] numbers, long threshold) {
    ConcurrentHashMap<Integer, Integer> map = new ConcurrentHashMap<>();
    IntStream.of(numbers).forEach(n -> map.merge(n, 1, Integer::sum));
    LongAdder total = new LongAdder();
    map.forEach(threshold, (key, value) -> total.add(key * value));
    map.forEach(threshold, (key, value) -> key > 0 ? value : null, (Integer n) -> total.add(n));
    map.forEachKey(threshold, total::add);
    map.forEachValue(threshold, value -> 2L * value, total::add);
    map.forEachEntry(threshold, entry -> total.add(entry.getKey()));
    return Arrays.asList(
        total.sum(),
        map.search(threshold, (key, value) -> key == 2 ? value : null),
        map.searchKeys(threshold, key -> key == 4 ? "four" : null),
        map.reduce(threshold, (key, value) -> key + value, Integer::max),
        map.reduceValues(threshold, Integer::sum),
        map.reduceKeys(threshold, key -> key % 2 == 0 ? key : null, Integer::min),
        map.reduceToLong(threshold, (key, value) -> key, 0, Long::sum),
        map.reduceValuesToInt(threshold, value -> value, 0, Integer::max),
        map.reduceEntriesToDouble(threshold, Map.Entry::getKey, 0, Double::sum));
  }
}
