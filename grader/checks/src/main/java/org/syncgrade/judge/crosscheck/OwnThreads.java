package org.syncgrade.judge.crosscheck;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.objectweb.asm.tree.ClassNode;
import org.syncgrade.engine.audit.StreamSupportCalls;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.code.Member;

/**
 * Finds where a solution depends on threads beyond those of the scenario. Lincheck only simulates
 * monitors, so they would not exclude such a thread; and one that outlived its round would meet the
 * static fields of the next.
 */
final class OwnThreads {
  /** The part of {@code java.util.concurrent} that works on its callers' threads alone. */
  private static final Pattern THREADLESS =
      Pattern.compile(
          "java/util/concurrent/(atomic/.*|locks/.*|Concurrent.*|CopyOnWrite.*|.*Blocking.*"
              + "|.*TransferQueue|SynchronousQueue|Semaphore|CountDownLatch|CyclicBarrier|Phaser"
              + "|Exchanger|TimeUnit|ThreadLocalRandom|Callable|Future|FutureTask"
              + "|CompletableFuture|CompletionStage|.*Exception)\\..*");

  private static final Pattern THREADED =
      Pattern.compile(
          "java/lang/Thread\\.(start.*|of.*|join|isAlive|getState|activeCount)\\(.*"
              + "|java/lang/Thread\\.(enumerate|getThreadGroup|get.*UncaughtExceptionHandler)\\(.*"
              + "|java/lang/ThreadGroup\\..*"
              + "|java/util/Timer\\..*"
              + "|java/.*\\.(parallel.*|mapConcurrent|timedJoin)\\(.*"
              + "|java/util/concurrent/Complet.*\\.(.*Async|.*Timeout|.*Executor)\\(.*"
              + "|java/util/concurrent/ConcurrentHashMap\\.(forEach|reduce|search).*\\(J.*");

  private OwnThreads() {}

  /** Returns the first such call, as a student would write it. */
  static Optional<String> firstUse(ClassSet classes) {
    List<ClassNode> types = classes.parse(0);
    Hierarchy hierarchy = new Hierarchy(types);
    return Instruction.callsIn(types).stream()
        .map(Instruction::node)
        .filter(
            call ->
                StreamSupportCalls.mayBeParallel(call)
                    || isThreaded(hierarchy.resolve(Member.of(call))))
        .map(call -> hierarchy.resolve(Member.of(call)))
        .map(method -> (method.owner() + "." + method.name()).replaceAll(".*/|\\.<init>", ""))
        .findFirst();
  }

  private static boolean isThreaded(Member called) {
    String method = called.owner() + "." + called.name() + called.descriptor();
    return THREADED.matcher(method).matches()
        || (method.startsWith("java/util/concurrent/") && !THREADLESS.matcher(method).matches());
  }
}
