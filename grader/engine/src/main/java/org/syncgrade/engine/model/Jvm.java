package org.syncgrade.engine.model;

import java.security.PrivilegedAction;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Halt;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.QuiescenceGate;
import org.syncgrade.engine.runtime.Stateful;

/** The process that a program runs in: its threads, its classes, its input and its end. */
public final class Jvm implements QuiescenceGate, Stateful {
  /** An execution is cut short when it has started this many threads. */
  private static final int MOST_THREADS = 2_000;

  /** Learns how threads and the program end. */
  public interface Observer {
    /** Takes an exception that ends a thread, or that a task threw into a future in vain. */
    void uncaught(ModelThread thread, Throwable thrown, boolean inFuture);

    /** Takes the reason why a thread's code cannot go on. The execution ends. */
    void halted(ModelThread thread, Halt halt);

    /** Learns that the program has ended, by {@code exit} or with its last non-daemon thread. */
    void exited();
  }

  private record TaskFailure(Object future, ModelThread thread, Throwable thrown) {}

  final Observer observer;
  Thread.@Nullable UncaughtExceptionHandler defaultHandler;
  private final Execution execution;
  private final String inputText;
  private final List<JavaThread> threads = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final List<TaskFailure> unseenFailures = new ArrayList<>(0);
  private @Nullable StandardInput input;
  private @Nullable Disk disk;
  private @Nullable Properties properties;
  final ClassInitialisation classes = new ClassInitialisation();
  final List<InheritableThreadLocalModel<?>> inheritableLocals = new ArrayList<>(0);
  private @Nullable ThreadGroupModel systemGroup;
  private final int scripted;
  private int threadsMade;
  private int threadsNamed;

  private int aliveInForeground;

  /**
   * Makes the process of a new execution.
   *
   * @param scripted how many threads the harness has spawned, which keep the process alive
   */
  public Jvm(Execution execution, int scripted, String input, Observer observer) {
    this.execution = execution;
    this.scripted = scripted;
    this.inputText = input;
    this.observer = observer;
    threadsMade = scripted + 1;
    threadsNamed = scripted;

    aliveInForeground = scripted;
  }

  /** Gives a new execution its main thread. */
  public static Jvm boot(
      Execution execution, ThreadLife.Code main, String input, Observer observer) {
    Jvm jvm = new Jvm(execution, 0, input, observer);
    execution.attach(jvm);
    execution.gateBy(jvm);
    jvm.launch(jvm.given("main", 0), main);
    execution.clearStatics();
    return jvm;
  }

  static Jvm of(Execution execution) {
    return (Jvm) execution.process();
  }

  /** Returns what {@code Thread.currentThread()} is to a thread, the harness's included. */
  Thread javaThread(ModelThread thread) {
    if (thread.javaThread == null) {
      JavaThread made = given(givenName(thread.index()), thread.index() + 1);
      made.thread = thread;
      thread.javaThread = made;
    }
    return thread.javaThread;
  }

  // It must not depend on the grader's own thread. Before JDK 24, a new thread looks at every frame
  // up to a privileged one, which would be a sixth of a search's time.
  @SuppressWarnings({"ThreadPriorityCheck", "removal"})
  private JavaThread given(String name, int number) {
    PrivilegedAction<JavaThread> making = () -> new JavaThread(this, null, name, number);
    JavaThread made = java.security.AccessController.doPrivileged(making);
    made.setDaemon(false);
    made.setPriority(Thread.NORM_PRIORITY);
    return made;
  }

  private static String givenName(int index) {
    return index < 0 ? "main" : "Thread-" + index;
  }

  static Jvm current() {
    return of(ModelThread.current().execution());
  }

  /** Tells whether a thread has been started and has not ended. */
  public static boolean isAlive(ModelThread thread) {
    return thread.body() instanceof ThreadLife life && !life.javaThread.ended;
  }

  /** Tells whether the program can end while a thread is still alive. */
  public static boolean isDaemon(ModelThread thread) {
    return thread.body() instanceof ThreadLife life && life.javaThread.isDaemon();
  }

  /** Tells whether a thread is a daemon by the program's choice, as a virtual thread is not. */
  public static boolean isBackground(ModelThread thread) {
    return thread.body() instanceof ThreadLife life
        && life.javaThread.isDaemon()
        && !life.javaThread.virtual;
  }

  /** Reports what tasks have thrown into futures that nobody has looked at. */
  public void reportUnseenFailures() {
    unseenFailures.forEach(failure -> observer.uncaught(failure.thread(), failure.thrown(), true));
    unseenFailures.clear();
  }

  /** Does the same for the futures that nobody can look at any more, in a program that goes on. */
  public void reportLostFailures() {
    unseenFailures.removeIf(
        failure -> Fingerprint.reaches(execution, it -> it == failure.future()));
    reportUnseenFailures();
  }

  @Override
  public boolean startsThreads() {
    return scripted == 0;
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    classes.addTo(fingerprint);
    for (int i = 0; i < scripted; i++) {
      Thread given = execution.threads().get(i).javaThread;
      if (given != null && !given.getName().equals(givenName(i))) {
        fingerprint.addObject(given);
      }
    }
    fingerprint.addObject(defaultHandler);
    if (systemGroup != null) {
      fingerprint.addObject(systemGroup);
    }
    inheritableLocals.forEach(fingerprint::addObject);
    fingerprint.addObject(input);
    fingerprint.addObject(disk);
    SystemProperties.addChanges(properties, fingerprint);
    fingerprint.addCount(threadsNamed);
    fingerprint.add(unseenFailures.size());
    for (int i = 0; i < threads.size(); i++) {
      fingerprint.addObject(threads.get(i).ended ? null : threads.get(i));
    }
  }

  String nextThreadName() {
    return "Thread-" + threadsNamed++;
  }

  int nextThreadNumber() {
    return threadsMade++;
  }

  /** Returns the threads that have been started, the harness's first. */
  Stream<JavaThread> started() {
    Stream<Thread> given = execution.threads().stream().limit(scripted).map(this::javaThread);
    return Stream.concat(given.map(JavaThread.class::cast), threads.stream());
  }

  ThreadGroupModel mainGroup() {
    return systemGroup().children.get(0);
  }

  ThreadGroupModel virtualGroup() {
    return systemGroup().children.get(1);
  }

  int maxPriority(JavaThread thread) {
    return systemGroup == null ? Thread.MAX_PRIORITY : JavaThread.groupOf(thread).getMaxPriority();
  }

  private ThreadGroupModel systemGroup() {
    if (systemGroup == null) {
      systemGroup = ThreadGroupModel.system();
    }
    return systemGroup;
  }

  /** Tells whether a thread waits for more input than there is, or keeps looking for it. */
  public boolean lacksInput() {
    return input != null && input.hasRunOut();
  }

  StandardInput input() {
    input = input == null ? new StandardInput(inputText) : input;
    return input;
  }

  /** Returns its files. */
  public Disk disk() {
    disk = disk == null ? new Disk(execution) : disk;
    return disk;
  }

  Properties properties() {
    properties = properties == null ? SystemProperties.fixed() : properties;
    return properties;
  }

  ModelThread launch(JavaThread javaThread, ThreadLife.Code code) {
    boolean unnamed = javaThread.getName().isBlank();
    String given = !unnamed ? javaThread.getName() : javaThread.virtual ? "virtual" : "Thread";
    boolean unique = !(unnamed && javaThread.virtual) && names.add(given);
    String name = unique ? given : given + "#" + threads.size();
    ThreadLife life = new ThreadLife(this, javaThread, code);
    ModelThread thread = execution.spawn(name, 0, life);
    thread.pending = life.new Begin();
    javaThread.thread = thread;
    thread.javaThread = javaThread;
    threads.add(javaThread);

    aliveInForeground += javaThread.isDaemon() ? 0 : 1;
    if (scripted > 0 && execution.steps() == 0) {
      execution.cutOff(CutOff.CONSTRUCTOR);
    }
    if (threads.size() > MOST_THREADS) {
      execution.cutOff(CutOff.THREADS);
      execution.stop();
    }
    Steps.handedOver(thread);
    return thread;
  }

  void ended(JavaThread javaThread) {

    if (!javaThread.isDaemon() && --aliveInForeground == 0) {
      exit();
    }
  }

  /** Ends the program. */
  public void exit() {
    reportUnseenFailures();
    observer.exited();
    execution.stop();
  }

  void taskFailed(Object future, Throwable thrown) {
    if (thrown instanceof Error) {
      observer.uncaught(ModelThread.current(), thrown, true);
    } else if (thrown instanceof RuntimeException
        && !(thrown instanceof CancellationException)
        && !(thrown.getCause() instanceof InterruptedException)) {
      unseenFailures.add(new TaskFailure(future, ModelThread.current(), thrown));
    }
  }

  void failureSeen(Object future) {
    unseenFailures.removeIf(failure -> failure.future() == future);
  }
}
