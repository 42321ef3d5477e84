package org.syncgrade.judge.crosscheck;

import java.lang.instrument.ClassDefinition;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kotlin.Unit;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.kotlinx.lincheck.runner.CompletedInvocationResult;
import org.jetbrains.kotlinx.lincheck.runner.InvocationResult;
import org.jetbrains.kotlinx.lincheck.runner.RunnerTimeoutInvocationResult;
import org.jetbrains.kotlinx.lincheck.strategy.Strategy;
import org.jetbrains.kotlinx.lincheck.strategy.managed.SnapshotTracker;
import org.jetbrains.kotlinx.lincheck.strategy.managed.modelchecking.ModelCheckingMonitorTracker;
import org.jetbrains.lincheck.LincheckKt;
import org.jetbrains.lincheck.datastructures.ManagedStrategyGuaranteeKt;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Options;
import org.jetbrains.lincheck.datastructures.StressOptions;
import org.jetbrains.lincheck.jvm.agent.InstrumentationMode;
import org.jetbrains.lincheck.jvm.agent.LincheckInstrumentation;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Script;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.code.Platform;
import org.syncgrade.engine.runtime.NullPrintStream;
import org.syncgrade.engine.runtime.RealThreads;
import org.syncgrade.engine.runtime.VirtualTime;

/**
 * Runs one scenario under one of Lincheck's strategies, a schedule at a time.
 *
 * <p>This is all the code that depends on Lincheck 3.7, and it goes below {@code Options.check}.
 * That method ends at the first schedule that looks like a hang, which correct spin loops produce,
 * does not say how many schedules it ran, and for stress instruments every class in the JVM.
 */
final class LincheckRunner implements AutoCloseable {
  /** How a schedule ended. */
  enum Ending {
    COMPLETED,
    /** Lincheck gave it up, as a hang or for a failure of its own. It proves nothing. */
    GIVEN_UP,
    /** It was ended early, and threads are left that wait for the one that stopped. */
    STRANDED,
    /** The clock ended it. Its threads may still be running. */
    TIMED_OUT
  }

  /**
   * How the model checker treats loops.
   *
   * @param laps how often one loop may go round before the schedule is given up
   * @param switchAtSpins whether a lap that only reads is followed by a switch at once
   */
  record Loops(int lapsPerSwitch, int laps, boolean switchAtSpins) {}

  private static final int DEEPEST_RECURSION = 1000;
  private static final int SPINS_BEFORE_YIELDING = 4096;

  private static boolean snapshotsDropped;

  private final Strategy strategy;

  private LincheckRunner(Options<?, ?> options, Scenario<?> scenario, Duration patience) {
    options.invocationTimeout$lincheck(patience.toMillis());
    strategy =
        options
            .createTestConfigurations(Harness.class)
            .createStrategy(Harness.class, customScenario(scenario), null);
  }

  /** Returns Lincheck's agent, and attaches it first if need be. */
  static Instrumentation agent() {
    if (!LincheckInstrumentation.INSTANCE.isInitialized()) {
      LincheckInstrumentation.INSTANCE.attachJavaAgentDynamically(null);
      openTheJdk(LincheckInstrumentation.INSTANCE.getInstrumentation());
    }
    return LincheckInstrumentation.INSTANCE.getInstrumentation();
  }

  /** Lincheck reads the fields of a lambda by reflection, even of one that the JDK made. */
  private static void openTheJdk(Instrumentation agent) {
    Module base = Object.class.getModule();
    Set<Module> lincheck = Set.of(LincheckInstrumentation.class.getModule());
    Map<String, Set<Module>> opens =
        base.getPackages().stream()
            .filter(name -> name.startsWith("java."))
            .collect(Collectors.toMap(name -> name, name -> lincheck));
    agent.redefineModule(base, Set.of(), Map.of(), opens, Set.of(), Map.of());
  }

  /** Does {@code work} while the model checker's agent is in the classes of a solution. */
  static <T> T instrumenting(List<Class<?>> classes, Supplier<T> work) {
    dropSnapshots();
    AtomicReference<T> result = new AtomicReference<>();
    LincheckKt.withLincheckTestContext(
        InstrumentationMode.MODEL_CHECKING,
        () -> {
          // Left to itself, Lincheck misses a class that is reached only through a lambda.
          classes.forEach(LincheckInstrumentation.INSTANCE::ensureClassHierarchyIsTransformed);
          result.set(work.get());
          return Unit.INSTANCE;
        });
    return Objects.requireNonNull(result.get());
  }

  /** Instruments the classes of these objects, and of all that they lead to. */
  static void instrumentFrom(List<Object> roots) {
    roots.forEach(LincheckInstrumentation.INSTANCE::ensureObjectIsTransformed);
  }

  /** Starts the model checker. Call it within {@link #instrumenting}. */
  static LincheckRunner modelChecker(Scenario<?> scenario, Loops loops, Duration patience) {
    String[] unseen =
        Stream.of(CallLog.class, RealThreads.class, VirtualTime.class, NullPrintStream.class)
            .map(Class::getName)
            .toArray(String[]::new);
    ModelCheckingOptions options =
        new ModelCheckingOptions()
            .loopIterationsBeforeThreadSwitch(loops.lapsPerSwitch())
            .enableAwaitLoopsAnalysis(loops.switchAtSpins())
            .loopBound(loops.laps())
            .recursionBound(DEEPEST_RECURSION)
            .addGuarantee(ManagedStrategyGuaranteeKt.forClasses(unseen).allMethods().ignore());
    LincheckRunner runner = new LincheckRunner(options, scenario, patience);
    RealThreads.answerHoldsLockBy(runner.modelledMonitors());
    return runner;
  }

  /** Starts stress mode, which instruments only coroutines and so needs no class changed. */
  static LincheckRunner stress(Scenario<?> scenario, Duration patience) {
    agent();
    LincheckInstrumentation.INSTANCE.appendBootstrapJarToClassLoaderSearch();
    LincheckRunner runner = new LincheckRunner(new StressOptions(), scenario, patience);
    // Its threads would spin a million times for each other, which on a busy machine is all waste.
    Object pool = runner.strategy.getRunner$lincheck();
    invoke(pool, method(pool.getClass(), "setSpinLimit", int.class), SPINS_BEFORE_YIELDING);
    return runner;
  }

  /** Tells whether what a call threw could be the doing of the model checker. */
  static boolean mayCause(Throwable thrown) {
    StackTraceElement[] frames = thrown.getStackTrace();
    return thrown instanceof LinkageError
        || thrown instanceof VirtualMachineError
        || thrown instanceof ReflectiveOperationException
        || thrown instanceof IllegalMonitorStateException
        || frames.length == 0
        || Arrays.stream(frames)
            .map(StackTraceElement::getClassName)
            .takeWhile(name -> !Installed.isSubmitted(name))
            .anyMatch(name -> name.contains("lincheck"));
  }

  /** Chooses the next schedule, and tells whether there was one left. */
  boolean advance() {
    return strategy.nextInvocation();
  }

  Ending run(Round<?> round) {
    Harness.prepare(round);
    return endingOf(strategy.runInvocation());
  }

  /** Runs the model checker's last schedule again. */
  Ending replay(Round<?> round) {
    Harness.prepare(round);
    return endingOf((InvocationResult) managed("doReplay$lincheck"));
  }

  @Override
  public void close() {
    strategy.close();
    Harness.prepare(null);
    RealThreads.answerHoldsLockBy(Thread::holdsLock);
  }

  private static Ending endingOf(InvocationResult result) {
    if (result instanceof RunnerTimeoutInvocationResult) {
      return Ending.TIMED_OUT;
    }
    return result instanceof CompletedInvocationResult ? Ending.COMPLETED : Ending.GIVEN_UP;
  }

  /**
   * Lincheck walks all that a static field leads to, and writes it back after each schedule. By way
   * of a waiting thread, that is the whole JVM. A round starts with fresh statics anyway, so the
   * methods that do this are emptied.
   */
  private static void dropSnapshots() {
    if (snapshotsDropped) {
      return;
    }
    String name = Type.getInternalName(SnapshotTracker.class);
    ClassNode tracker = Platform.read(name, ClassReader.SKIP_DEBUG).orElseThrow();
    for (MethodNode method : tracker.methods) {
      if (method.name.matches("track.*|restoreValues") && method.desc.endsWith(")V")) {
        method.instructions.clear();
        method.tryCatchBlocks.clear();
        method.visitInsn(Opcodes.RETURN);
      }
    }
    byte[] emptied = ClassSet.write(List.of(tracker)).files().get(name);
    try {
      agent().redefineClasses(new ClassDefinition(SnapshotTracker.class, emptied));
      snapshotsDropped = true;
    } catch (ClassNotFoundException | UnmodifiableClassException failure) {
      throw new LinkageError("this is not Lincheck 3.7", failure);
    }
  }

  private Predicate<Object> modelledMonitors() {
    ModelCheckingMonitorTracker monitors =
        (ModelCheckingMonitorTracker) managed("getMonitorTracker");
    return monitor -> {
      int me = (int) (RealThreads.getId(Thread.currentThread()) - RealThreads.FIRST_THREAD_ID);
      boolean taken = !monitors.canAcquireMonitor(-1, monitor);
      return Thread.holdsLock(monitor) || (taken && monitors.canAcquireMonitor(me, monitor));
    };
  }

  /** The compiler cannot name {@code ManagedStrategy}, whose interface is in a nested jar. */
  private Object managed(String name) {
    return invoke(strategy, method(strategy.getClass().getSuperclass(), name));
  }

  private static Object invoke(Object target, Method method, Object... arguments) {
    try {
      method.setAccessible(true);
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("Lincheck failed in " + method.getName(), failure);
    }
  }

  private static Method method(Class<?> type, String name, Class<?>... parameters) {
    try {
      return type.getDeclaredMethod(name, parameters);
    } catch (NoSuchMethodException failure) {
      throw new LinkageError("this is not Lincheck 3.7", failure);
    }
  }

  private static ExecutionScenario customScenario(Scenario<?> scenario) {
    Method call = method(Harness.class, "call", int.class, int.class);
    List<List<Actor>> threads = new ArrayList<>();
    for (Script<?> script : scenario.scripts()) {
      int thread = threads.size();
      IntStream steps = IntStream.range(0, script.steps().size());
      threads.add(steps.mapToObj(step -> new Actor(call, List.of(thread, step))).toList());
    }
    return new ExecutionScenario(List.of(), threads, List.of(), null);
  }
}
