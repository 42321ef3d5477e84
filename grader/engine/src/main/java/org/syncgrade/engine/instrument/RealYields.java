package org.syncgrade.engine.instrument;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.runtime.RealThreads;

/** Makes each yield point a seeded yield of a real thread. */
final class RealYields extends YieldPointVisitor {
  RealYields(MethodVisitor next, YieldPoints.Place place) {
    super(next, place);
  }

  @Override
  void beforeField(int opcode, Member field, boolean isVolatile) {
    yieldPoint();
  }

  @Override
  void beforeElement(int opcode) {
    yieldPoint();
  }

  @Override
  void beforeLap() {
    // A loop that waits for something reads shared memory, and yields there.
  }

  @Override
  public void visitInsn(int opcode) {
    if (opcode == Opcodes.MONITORENTER) {
      yieldPoint();
    }
    super.visitInsn(opcode);
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    Member method = place.declarations().resolve(new Member(owner, name, descriptor));
    if (method.owner().startsWith("java/util/") || Substitutes.isModelled(method.owner())) {
      yieldPoint();
    }
    super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
  }

  private void yieldPoint() {
    mv.visitMethodInsn(
        Opcodes.INVOKESTATIC, Type.getInternalName(RealThreads.class), "yieldPoint", "()V", false);
  }
}
