package org.syncgrade.engine.instrument;

import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.syncgrade.engine.code.Member;

/** Finds the yield points of a method. Subclasses say what happens at them. */
abstract class YieldPointVisitor extends MethodVisitor {
  final YieldPoints.Place place;
  private final Set<Label> passed = new HashSet<>();

  YieldPointVisitor(MethodVisitor next, YieldPoints.Place place) {
    super(Opcodes.ASM9, next);
    this.place = place;
  }

  /** Precedes an access to a field that is not final. */
  abstract void beforeField(int opcode, Member field, boolean isVolatile);

  /** Precedes a load from or a store into an array. */
  abstract void beforeElement(int opcode);

  /** Precedes a jump to an earlier instruction. */
  abstract void beforeLap();

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    Member field = place.declarations().resolve(new Member(owner, name, descriptor));
    place.declarations().own(field.owner()).stream()
        .flatMap(type -> type.fields.stream())
        .filter(node -> node.name.equals(name) && !Modifier.isFinal(node.access))
        .findFirst()
        .ifPresent(node -> beforeField(opcode, field, Modifier.isVolatile(node.access)));
    super.visitFieldInsn(opcode, owner, name, descriptor);
  }

  @Override
  public void visitInsn(int opcode) {
    if ((opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD)
        || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)) {
      beforeElement(opcode);
    }
    super.visitInsn(opcode);
  }

  @Override
  public void visitLabel(Label label) {
    passed.add(label);
    super.visitLabel(label);
  }

  @Override
  public void visitJumpInsn(int opcode, Label label) {
    if (passed.contains(label)) {
      beforeLap();
    }
    super.visitJumpInsn(opcode, label);
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
    beforeSwitch(otherwise, labels);
    super.visitTableSwitchInsn(min, max, otherwise, labels);
  }

  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
    beforeSwitch(otherwise, labels);
    super.visitLookupSwitchInsn(otherwise, keys, labels);
  }

  private void beforeSwitch(Label otherwise, Label[] labels) {
    if (passed.contains(otherwise) || Arrays.stream(labels).anyMatch(passed::contains)) {
      beforeLap();
    }
  }
}
