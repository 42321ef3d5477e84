package org.syncgrade.engine.instrument;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.code.ClassSet;

/** Links a whole program to {@code engine.library} in place of the JDK's classes. */
final class Library {
  private static final String PACKAGE = "org/syncgrade/engine/library/";
  private static final String CONCURRENT = "java/util/concurrent/";
  private static final Map<String, String> INTERFACES_AS_CLASSES =
      Map.of(
          CONCURRENT + "BlockingDeque", PACKAGE + "LinkedBlockingDeque",
          CONCURRENT + "CompletionStage", PACKAGE + "CompletableFuture");
  private static final Set<String> NAMESAKES =
      Set.of(
          "AbstractExecutorService",
          "ArrayBlockingQueue",
          "CompletableFuture",
          "CountDownLatch",
          "CyclicBarrier",
          "DelayQueue",
          "Exchanger",
          "ExecutorCompletionService",
          "Executors",
          "FutureTask",
          "LinkedBlockingDeque",
          "LinkedBlockingQueue",
          "LinkedTransferQueue",
          "PriorityBlockingQueue",
          "RejectedExecutionHandler",
          "ScheduledThreadPoolExecutor",
          "SynchronousQueue",
          "ThreadPoolExecutor",
          "ThreadPoolExecutor$AbortPolicy",
          "ThreadPoolExecutor$CallerRunsPolicy",
          "ThreadPoolExecutor$DiscardOldestPolicy",
          "ThreadPoolExecutor$DiscardPolicy");

  private Library() {}

  static boolean contains(String type) {
    return type.startsWith(PACKAGE);
  }

  /** Returns the class that stands for a type of the JDK, or else the type itself. */
  static String substitute(String type) {
    if (type.startsWith(CONCURRENT) && NAMESAKES.contains(type.substring(CONCURRENT.length()))) {
      return PACKAGE + type.substring(CONCURRENT.length());
    }
    if (type.equals("java/util/Timer") || type.equals("java/util/TimerTask")) {
      return PACKAGE + type.substring("java/util/".length());
    }
    return INTERFACES_AS_CLASSES.getOrDefault(type, type);
  }

  /** Tells whether a method is a step's condition, or serves one, and so runs in the scheduler. */
  static boolean runsInScheduler(ClassNode type, MethodNode method) {
    return contains(type.name)
        && (method.name.startsWith("lambda$")
            || (method.invisibleAnnotations != null
                && method.invisibleAnnotations.stream()
                    .anyMatch(mark -> mark.desc.equals("L" + PACKAGE + "InScheduler;"))));
  }

  /** Returns the program together with as much of the library as it needs. */
  static ClassSet link(ClassSet program) {
    Map<String, ClassNode> linked = new TreeMap<>();
    Queue<String> needed = new ArrayDeque<>();
    Remapper remapper =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            String mapped = substitute(name);
            if (contains(mapped)) {
              needed.add(mapped);
            }
            return mapped;
          }
        };
    for (ClassNode type : program.parse(ClassReader.SKIP_FRAMES)) {
      MethodReferences.expand(type);
      callClassesAsClasses(type);
      linked.put(type.name, remapped(type, remapper));
    }
    while (!needed.isEmpty()) {
      String name = needed.remove();
      if (!linked.containsKey(name)) {
        linked.put(name, remapped(read(name), remapper));
      }
    }
    return ClassFiles.asTheyAre(List.copyOf(linked.values()));
  }

  private static void callClassesAsClasses(ClassNode type) {
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call
            && INTERFACES_AS_CLASSES.containsKey(call.owner)) {
          call.setOpcode(Opcodes.INVOKEVIRTUAL);
          call.itf = false;
        }
      }
    }
  }

  private static ClassNode remapped(ClassNode type, Remapper remapper) {
    ClassNode copy = new ClassNode();
    type.accept(new ClassRemapper(copy, remapper));
    return copy;
  }

  /** Without lines, a step in the library counts as a step of the student's line that called it. */
  private static ClassNode read(String name) {
    try (InputStream in = Library.class.getResourceAsStream("/" + name + ".class")) {
      ClassNode type = new ClassNode();
      new ClassReader(requireNonNull(in, name))
          .accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      return type;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
