package org.syncgrade.engine.instrument;

import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Values of these types, which added code keeps in the locals from {@code first} on. */
record Locals(MethodVisitor out, List<Type> types, int first) {
  int of(int index) {
    return first + types.subList(0, index).stream().mapToInt(Type::getSize).sum();
  }

  /** Takes the values from the stack, where the last is on top. */
  void store(int from, int to) {
    for (int i = to - 1; i >= from; i--) {
      out.visitVarInsn(types.get(i).getOpcode(Opcodes.ISTORE), of(i));
    }
  }

  void load(int from, int to) {
    for (int i = from; i < to; i++) {
      out.visitVarInsn(types.get(i).getOpcode(Opcodes.ILOAD), of(i));
    }
  }
}
