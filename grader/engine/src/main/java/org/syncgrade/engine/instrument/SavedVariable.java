package org.syncgrade.engine.instrument;

import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.syncgrade.engine.runtime.Frame;

/**
 * A local variable, or a spilled operand, that is kept in a {@link Frame} across a call.
 *
 * @param type its type, which is {@code void} for a value that can only be null
 */
record SavedVariable(int local, Type type) {
  private static final String FRAME = Type.getInternalName(Frame.class);
  private static final Type OBJECT = Type.getType(Object.class);

  /** Describes a local from its entry in a stack map frame. */
  static SavedVariable of(int local, Object frameType) {
    Map<Integer, Type> primitives =
        Map.of(
            Opcodes.INTEGER, Type.INT_TYPE,
            Opcodes.LONG, Type.LONG_TYPE,
            Opcodes.FLOAT, Type.FLOAT_TYPE,
            Opcodes.DOUBLE, Type.DOUBLE_TYPE);
    return new SavedVariable(
        local,
        frameType instanceof String name
            ? Type.getObjectType(name)
            : primitives.getOrDefault(frameType, Type.VOID_TYPE));
  }

  boolean isReference() {
    return type.getSort() >= Type.ARRAY;
  }

  boolean isNumber() {
    return !isReference() && type.getSort() != Type.VOID;
  }

  void store(InstructionAdapter code) {
    code.store(local, isNumber() ? type : OBJECT);
  }

  void load(InstructionAdapter code) {
    code.load(local, isNumber() ? type : OBJECT);
  }

  void save(InstructionAdapter code, int frame, int position) {
    slot(code, frame, position);
    load(code);
    if (type.getSort() == Type.DOUBLE) {
      code.invokestatic("java/lang/Double", "doubleToRawLongBits", "(D)J", false);
    } else if (type.getSort() == Type.FLOAT) {
      code.invokestatic("java/lang/Float", "floatToRawIntBits", "(F)I", false);
    }
    if (isNumber() && type.getSize() == 1) {
      code.visitInsn(Opcodes.I2L);
    }
    code.astore(isNumber() ? Type.LONG_TYPE : OBJECT);
  }

  void restore(InstructionAdapter code, int frame, int position) {
    slot(code, frame, position);
    code.aload(isNumber() ? Type.LONG_TYPE : OBJECT);
    if (isReference()) {
      code.checkcast(type);
    } else if (type.getSize() == 1) {
      code.visitInsn(Opcodes.L2I);
    }
    if (type.getSort() == Type.DOUBLE) {
      code.invokestatic("java/lang/Double", "longBitsToDouble", "(J)D", false);
    } else if (type.getSort() == Type.FLOAT) {
      code.invokestatic("java/lang/Float", "intBitsToFloat", "(I)F", false);
    }
    store(code);
  }

  private void slot(InstructionAdapter code, int frame, int position) {
    code.load(frame, OBJECT);
    code.getfield(
        FRAME, isNumber() ? "numbers" : "references", isNumber() ? "[J" : "[Ljava/lang/Object;");
    code.iconst(position);
  }
}
