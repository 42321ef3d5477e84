package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Halt;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.QuiescenceGate;
import org.syncgrade.engine.runtime.Stateful;

/** The process that a whole program runs in: its threads, its input and its end. */
public final class Jvm implements QuiescenceGate, Stateful {
  /** An execution is cut short when it has started this many threads. */
  public static final int MOST_THREADS = 2_000;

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
  private @Nullable InputStream input;
  private int threadsMade;
  private int threadsNamed;
  private int alive;
  private int aliveInForeground;

  private Jvm(Execution execution, String input, Observer observer) {
    this.execution = execution;
    this.inputText = input;
    this.observer = observer;
  }

  /** Gives a new execution its main thread. */
  @SuppressWarnings("ThreadPriorityCheck") // It must not depend on the grader's own thread.
  public static Jvm boot(
      Execution execution, ThreadLife.Code main, String input, Observer observer) {
    Jvm jvm = new Jvm(execution, input, observer);
    execution.clearStatics();
    execution.stageBy(jvm);
    JavaThread javaThread = new JavaThread(jvm, null, "main");
    javaThread.setDaemon(false);
    javaThread.setPriority(Thread.NORM_PRIORITY);
    jvm.launch(javaThread, main);
    return jvm;
  }

  static Jvm current() {
    return ((ThreadLife) requireNonNull(ModelThread.current().body())).jvm();
  }

  /** Tells whether a thread has been started and has not ended. */
  public static boolean isAlive(ModelThread thread) {
    return thread.body() instanceof ThreadLife life && !life.hasEnded();
  }

  /** Tells whether the program can end while a thread is still alive. */
  public static boolean isDaemon(ModelThread thread) {
    return thread.body() instanceof ThreadLife life && life.thread().isDaemon();
  }

  /** Reports what tasks have thrown into futures that nobody has looked at. */
  public void reportUnseenFailures() {
    unseenFailures.forEach(failure -> observer.uncaught(failure.thread(), failure.thrown(), true));
    unseenFailures.clear();
  }

  @Override
  public boolean isOpen() {
    return false;
  }

  @Override
  public boolean mayQuiesce() {
    Deadline next = Deadline.earliest(execution.threads());
    return next != null && next.left() > 0;
  }

  /** Nothing happens until the next deadline. */
  @Override
  public void rest() {
    execution.environment().idle(requireNonNull(Deadline.earliest(execution.threads())).left());
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add(execution.environment().isStrained());
    fingerprint.addObject(defaultHandler);
    fingerprint.addObject(input);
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

  int alive() {
    return alive;
  }

  InputStream input() {
    if (input == null) {
      input = new ByteArrayInputStream(inputText.getBytes(StandardCharsets.UTF_8));
    }
    return input;
  }

  void launch(JavaThread javaThread, ThreadLife.Code code) {
    String given = javaThread.getName().isBlank() ? "Thread" : javaThread.getName();
    String name = names.add(given) ? given : given + "#" + threads.size();
    ThreadLife life = new ThreadLife(this, javaThread, code);
    ModelThread thread = execution.spawn(name, 0, life);
    thread.pending = life.begin();
    javaThread.thread = thread;
    threads.add(javaThread);
    alive++;
    aliveInForeground += javaThread.isDaemon() ? 0 : 1;
    execution.countReturn();
    if (threads.size() > MOST_THREADS) {
      execution.stop();
    }
  }

  void ended(JavaThread javaThread) {
    alive--;
    if (!javaThread.isDaemon() && --aliveInForeground == 0) {
      exit();
    }
  }

  void exit() {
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
