package org.syncgrade.benchmark;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.Lincheck;
import org.jetbrains.lincheck.LincheckAssertionError;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jspecify.annotations.Nullable;
import org.syncgrade.benchmark.Homework.Source;

/** A JVM in which Lincheck, with its own defaults, tests a solution that is on the class path. */
public final class LincheckSide {
  static final int BASELINE_SCHEDULES = 1_000;
  static final int FOUND_A_FAULT = 10;
  static final String TEST = "HomeworkTest";

  /** Its JVM has the optimising compiler, which takes this long to get through Lincheck. */
  private static final int WARM_UP_SECONDS = 10;

  /** Unless its object is in a static field, Lincheck on JDK 25 does not look into a solution. */
  private static @Nullable Workload workload;

  private static @Nullable Constructor<?> constructor;
  private static Object[] arguments = {};
  private static int threads;
  private static int rounds;

  enum Mode {
    BASELINE,
    CONCURRENT_TEST,
    OPERATIONS
  }

  private LincheckSide() {}

  /** The arguments are the mode, the subject, the class, and the seconds to count for. */
  public static void main(String[] args) throws ReflectiveOperationException {
    Mode mode = Mode.valueOf(args[0]);
    Homework homework = Homework.valueOf(args[1]);
    threads = homework.threads;
    rounds = homework.rounds;
    arguments = homework.arguments.toArray();
    Class<?>[] parameters = new Class<?>[arguments.length];
    Arrays.fill(parameters, int.class);
    constructor = Class.forName(args[2]).getConstructor(parameters);
    Runnable test = Class.forName(TEST).asSubclass(Runnable.class).getConstructor().newInstance();
    if (mode == Mode.BASELINE) {
      baseline(test);
    }
    Meter.start(WARM_UP_SECONDS, Integer.parseInt(args[3]));
    while (true) {
      if (mode == Mode.CONCURRENT_TEST) {
        Lincheck.runConcurrentTest(Integer.MAX_VALUE, test);
      } else {
        checkOperations();
      }
    }
  }

  /** What the {@code @Operation} checker makes one of for each schedule. */
  public static final class Operations {
    private final Workload calls = begin();

    /** Makes all calls of one thread. */
    @Operation
    public void play(int me) {
      calls.play(me);
    }
  }

  /** Says that no thread throws. */
  public static final class Expected {
    /** Returns. */
    public void play(int me) {}
  }

  /** Returns the source of {@link #TEST}. Lincheck overlooks what is made by reflection. */
  static String testOf(Source source) {
    String arguments = source.homework().arguments.toString().replaceAll("[\\[\\]]", "");
    return "public class %s implements Runnable { public void run() { %s.schedule(new %s(%s)); } }"
        .formatted(TEST, LincheckSide.class.getName(), source.className(), arguments);
  }

  private static void baseline(Runnable test) {
    int exit = 0;
    try {
      Lincheck.runConcurrentTest(BASELINE_SCHEDULES, test);
    } catch (LincheckAssertionError fault) {
      exit = FOUND_A_FAULT;
    }
    Runtime.getRuntime().halt(exit);
  }

  private static Workload begin() {
    Meter.count();
    try {
      return new Workload(requireNonNull(constructor).newInstance(arguments), threads, rounds);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Runs one schedule of {@code runConcurrentTest}. */
  public static void schedule(Object solution) {
    Meter.count();
    workload = new Workload(solution, threads, rounds);
    Thread[] players = new Thread[threads];
    boolean[] returned = new boolean[threads];
    for (int index = 0; index < players.length; index++) {
      int me = index;
      players[me] =
          new Thread(
              () -> {
                requireNonNull(workload).play(me);
                returned[me] = true;
              });
      players[me].start();
    }
    for (int me = 0; me < players.length; me++) {
      try {
        players[me].join();
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
      if (!returned[me]) {
        throw new IllegalStateException("a thread threw");
      }
    }
  }

  private static void checkOperations() throws NoSuchMethodException {
    Method play = Operations.class.getMethod("play", int.class);
    List<List<Actor>> actors =
        IntStream.range(0, threads).mapToObj(me -> List.of(new Actor(play, List.of(me)))).toList();
    new ModelCheckingOptions()
        .iterations(0)
        .invocationsPerIteration(Integer.MAX_VALUE)
        .addCustomScenario(new ExecutionScenario(List.of(), actors, List.of(), null))
        .sequentialSpecification(Expected.class)
        .check(Operations.class);
  }
}
