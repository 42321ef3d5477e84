package org.syncgrade.engine.audit;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.code.Instruction;

/** A place in the source. The line is 0 where the class file does not say. */
public record SourceLine(String file, int line) {
  /** A class file has no line for a declaration, so the earliest line of code stands for it. */
  static SourceLine of(ClassNode type) {
    IntStream lines = type.methods.stream().mapToInt(method -> of(type, method).line);
    return in(type, lines.filter(line -> line > 0).min().orElse(0));
  }

  /** Returns the first line of a method. */
  public static SourceLine of(ClassNode type, MethodNode method) {
    List<Instruction<LineNumberNode>> lines = Instruction.in(type, method, LineNumberNode.class);
    return in(type, lines.isEmpty() ? 0 : lines.get(0).line());
  }

  public static SourceLine in(ClassNode type, int line) {
    return new SourceLine(Objects.requireNonNullElse(type.sourceFile, ""), line);
  }
}
