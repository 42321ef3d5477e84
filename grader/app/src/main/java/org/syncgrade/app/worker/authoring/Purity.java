package org.syncgrade.app.worker.authoring;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Keeps checks to computing with values. Files, threads, the clock and reflection would make grades
 * unrepeatable, and would let a rubric from elsewhere reach outside the worker.
 */
final class Purity {
  private static final Pattern ALLOWED =
      Pattern.compile(
          String.join(
              "|",
              "\\[.*",
              "org/syncgrade/(api|checks)/[\\w$]+#.*",
              "org/syncgrade/engine/trace/Message#.*",
              "java/lang/(Object|Enum|Record|Iterable|Comparable|Runnable|CharSequence)#.*",
              "java/lang/(String|StringBuilder|Character|Boolean|Number|Byte|Short)#.*",
              "java/lang/(Integer|Long|Float|Double|\\w*(Exception|Error))#.*",
              "java/lang/(Strict)?Math#(?!random).*",
              "java/lang/System#arraycopy",
              "java/lang/Class#desiredAssertionStatus",
              "java/(math|util/function|util/stream|util/regex)/[\\w$]+#(?!parallel).*",
              "java/util/\\w*(List|Map|Set|Queue|Deque|Collections?|Iterator)(\\$\\w+)?#(?!parallel).*",
              "java/util/(Arrays|Objects|Comparator|Optional\\w*|StringJoiner|Locale|\\w+Exception)#.*",
              "java/util/concurrent/TimeUnit#(?!sleep|timed).*",
              "java/time/Duration#.*"));

  /** A member of the JDK or the grader, and the line that uses it. */
  record Breach(String member, int line) {}

  private Purity() {}

  /** Finds the first use in a class of anything else. {@code own} are the folder's classes. */
  static Optional<Breach> breach(ClassNode type, Set<String> own) {
    for (MethodNode method : type.methods) {
      int line = 1;
      for (AbstractInsnNode instruction : method.instructions) {
        line = instruction instanceof LineNumberNode number ? number.line : line;
        for (String member : members(instruction)) {
          if (!own.contains(member.substring(0, member.indexOf('#')))
              && !ALLOWED.matcher(member).matches()) {
            return Optional.of(new Breach(member.replace('/', '.').replace("#<init>", ""), line));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> members(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return List.of(call.owner + "#" + call.name);
    } else if (instruction instanceof FieldInsnNode field) {
      return List.of(field.owner + "#" + field.name);
    } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      return Arrays.stream(dynamic.bsmArgs)
          .filter(Handle.class::isInstance)
          .map(Handle.class::cast)
          .map(handle -> handle.getOwner() + "#" + handle.getName())
          .toList();
    }
    return List.of();
  }
}
