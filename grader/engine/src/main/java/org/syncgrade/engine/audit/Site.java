package org.syncgrade.engine.audit;

import java.util.Objects;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A place in the source.
 *
 * @param line 0 where the class file does not say
 */
public record Site(String file, int line) {
  /** A class file has no line for a declaration, so the earliest line of code stands for it. */
  static Site of(ClassNode type) {
    int first =
        type.methods.stream().mapToInt(Site::firstLine).filter(line -> line > 0).min().orElse(0);
    return in(type, first);
  }

  /** Returns the first line of a method. */
  public static Site of(ClassNode type, MethodNode method) {
    return in(type, firstLine(method));
  }

  /** Returns a line of a class. */
  public static Site in(ClassNode type, int line) {
    return new Site(Objects.requireNonNullElse(type.sourceFile, ""), line);
  }

  private static int firstLine(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof LineNumberNode number) {
        return number.line;
      }
    }
    return 0;
  }
}
