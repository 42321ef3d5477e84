package org.syncgrade.engine.instrument;

import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.code.Instruction;

/**
 * Makes what a program prints count: each print becomes a step, and its text a part of the state.
 */
public final class KeptOutput {
  private static final String CONSOLE = "org/syncgrade/engine/library/Console";

  private KeptOutput() {}

  /** Returns the classes with the library's console in place of standard output. */
  public static ClassSet in(ClassSet program) {
    List<ClassNode> classes = MethodReferences.expand(program);
    for (Instruction<FieldInsnNode> at : Instruction.in(classes, FieldInsnNode.class)) {
      if (at.node().owner.equals("java/lang/System") && at.node().name.equals("out")) {
        at.replace().invoke(Opcodes.INVOKESTATIC, CONSOLE, "out", "()" + at.node().desc);
      }
    }
    for (Instruction<MethodInsnNode> at : Instruction.callsIn(classes)) {
      if (at.node().owner.equals("java/lang/IO") && at.node().name.startsWith("print")) {
        at.replace().invoke(Opcodes.INVOKESTATIC, CONSOLE, at.node().name + "Any", at.node().desc);
      }
    }
    return ClassSet.write(classes);
  }
}
