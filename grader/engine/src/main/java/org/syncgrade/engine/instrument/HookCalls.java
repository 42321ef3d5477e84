package org.syncgrade.engine.instrument;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.jdk.Footprint;
import org.syncgrade.engine.jdk.JdkTable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Hooks;
import org.syncgrade.engine.runtime.JdkCalls;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.Symbols;

/** Makes each yield point a call of {@link Hooks} that says what is about to be accessed. */
final class HookCalls extends YieldPointVisitor {
  private static final String OBJECT_AND_INT = "(Ljava/lang/Object;I)V";
  private static final String ONE_OBJECT = "(Ljava/lang/Object;)V";

  private final Symbols symbols;
  private int openAllocations;

  HookCalls(MethodVisitor next, YieldPoints.Place place, Symbols symbols) {
    super(next, place);
    this.symbols = symbols;
  }

  @Override
  void beforeField(int opcode, Member field, boolean isVolatile) {
    boolean wide = Type.getType(field.descriptor()).getSize() == 2;
    if (opcode == Opcodes.GETFIELD) {
      emit(Opcodes.DUP);
    } else if (opcode == Opcodes.PUTFIELD && wide) {
      emit(Opcodes.DUP2_X1, Opcodes.POP2, Opcodes.DUP_X2);
    } else if (opcode == Opcodes.PUTFIELD) {
      emit(Opcodes.DUP2, Opcodes.POP);
    }
    Access read = isVolatile ? Access.ACQUIRE : Access.PLAIN_READ;
    mv.visitLdcInsn(symbols.symbol(field.owner(), field.name(), read));
    switch (opcode) {
      case Opcodes.GETFIELD -> hook("read", OBJECT_AND_INT);
      case Opcodes.PUTFIELD -> hook("write", OBJECT_AND_INT);
      case Opcodes.GETSTATIC -> hook("readStatic", "(I)V");
      default -> hook("writeStatic", "(I)V");
    }
  }

  @Override
  void beforeElement(int opcode) {
    if (opcode <= Opcodes.SALOAD) {
      emit(Opcodes.DUP2);
    } else if (opcode == Opcodes.LASTORE || opcode == Opcodes.DASTORE) {
      emit(Opcodes.DUP2_X2, Opcodes.POP2, Opcodes.DUP2_X2);
    } else {
      emit(Opcodes.DUP_X2, Opcodes.POP, Opcodes.DUP2_X1);
    }
    hook(opcode <= Opcodes.SALOAD ? "readElement" : "writeElement", OBJECT_AND_INT);
  }

  @Override
  void beforeLap() {
    hook("lap", "()V");
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    super.visitIntInsn(opcode, operand);
    if (opcode == Opcodes.NEWARRAY) {
      emit(Opcodes.DUP);
      allocated();
    }
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    super.visitTypeInsn(opcode, type);
    if (opcode == Opcodes.ANEWARRAY) {
      emit(Opcodes.DUP);
      allocated();
    } else if (opcode == Opcodes.NEW) {
      openAllocations++;
    }
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    Member named = new Member(owner.startsWith("[") ? "java/lang/Object" : owner, name, descriptor);
    Member declared = place.declarations().resolve(named);
    Runnable call = () -> mv.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    boolean ofJdk = declared.owner().startsWith("java/") || owner.equals(StubbedCalls.STUBS);
    String order = JdkTable.ORDER.of(declared);
    if (order != null) {
      atomic(declared, order.split(" ", -1), call);
    } else if (name.equals("newUpdater") && ofJdk) {
      emit(Opcodes.DUP);
      mv.visitVarInsn(Opcodes.ASTORE, place.firstFreeLocal());
      call.run();
      emit(Opcodes.DUP);
      mv.visitVarInsn(Opcodes.ALOAD, place.firstFreeLocal());
      hook("updater", "(Ljava/lang/Object;Ljava/lang/String;)V");
    } else if (ofJdk) {
      jdkCall(named, opcode, call);
    } else {
      call.run();
    }
    if (name.equals("<init>") && openAllocations == 0) {
      if (!place.declarations().isOwn(owner)) {
        mv.visitVarInsn(Opcodes.ALOAD, 0);
        allocated();
      }
    } else if (name.equals("<init>")) {
      openAllocations--;
      if (ofJdk && !owner.equals("java/lang/Thread")) {
        emit(Opcodes.DUP);
        plain("constructed", ONE_OBJECT);
      }
    }
  }

  @Override
  public void visitInvokeDynamicInsn(
      String name, String descriptor, Handle bootstrap, Object... constants) {
    Runnable call = () -> mv.visitInvokeDynamicInsn(name, descriptor, bootstrap, constants);
    if (bootstrap.getOwner().matches(".*/(StringConcatFactory|ObjectMethods)")) {
      jdkCall(new Member(bootstrap.getOwner(), name, descriptor), Opcodes.INVOKESTATIC, call);
    } else {
      call.run();
    }
  }

  private void atomic(Member method, String[] order, Runnable call) {
    List<Type> operands = new ArrayList<>(List.of(Type.getArgumentTypes(method.descriptor())));
    operands.add(0, Type.getObjectType(method.owner()));
    Locals locals = new Locals(mv, operands, place.firstFreeLocal());
    boolean viaUpdater = method.owner().endsWith("FieldUpdater");
    boolean placed = operands.size() > 1 && (viaUpdater || method.owner().endsWith("Array"));
    locals.store(0, operands.size());
    locals.load(0, placed ? 2 : 1);
    if (!placed) {
      mv.visitLdcInsn(MemoryAccess.WHOLE);
    }
    mv.visitLdcInsn(symbols.symbol(method.owner(), method.name(), Access.valueOf(order[0])));
    hook(
        viaUpdater ? "viaUpdater" : "atomic",
        viaUpdater ? "(Ljava/lang/Object;Ljava/lang/Object;I)V" : "(Ljava/lang/Object;II)V");
    Label done = new Label();
    if (order.length > 1) {
      Label tries = new Label();
      plain("failsSpuriously", "()Z");
      mv.visitJumpInsn(Opcodes.IFEQ, tries);
      emit(Opcodes.ICONST_0);
      mv.visitJumpInsn(Opcodes.GOTO, done);
      mv.visitLabel(tries);
    }
    locals.load(0, operands.size());
    call.run();
    mv.visitLabel(done);
  }

  /** Shows the operands to {@link JdkCalls}, takes a step if it finds one, and makes the call. */
  private void jdkCall(Member method, int opcode, Runnable call) {
    Footprint footprint =
        Footprint.of(method, opcode == Opcodes.INVOKESTATIC, place.declarations());
    List<Type> operands = footprint.operands();
    if (!footprint.parts().isEmpty()) {
      Locals locals = new Locals(mv, operands, place.firstFreeLocal());
      locals.store(0, operands.size());
      mv.visitLdcInsn(operands.size());
      mv.visitTypeInsn(Opcodes.ANEWARRAY, "java/lang/Object");
      for (int i = 0; i < operands.size(); i++) {
        int sort = operands.get(i).getSort();
        if (sort == Type.INT || sort >= Type.ARRAY) {
          emit(Opcodes.DUP);
          mv.visitLdcInsn(i);
          locals.load(i, i + 1);
          if (sort == Type.INT) {
            mv.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                "java/lang/Integer",
                "valueOf",
                "(I)Ljava/lang/Integer;",
                false);
          }
          emit(Opcodes.AASTORE);
        }
      }
      boolean dispatches = opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE;
      mv.visitLdcInsn(symbols.call(method, footprint, dispatches));
      plain("begin", "([Ljava/lang/Object;I)Z");
      Label unshared = new Label();
      mv.visitJumpInsn(Opcodes.IFEQ, unshared);
      hook("call", "()V");
      mv.visitLabel(unshared);
      locals.load(0, operands.size());
    }
    call.run();
    String result = Type.getReturnType(method.descriptor()).getDescriptor();
    if (result.matches("\\[.*|Ljava/(lang/String|math/BigInteger);")) {
      emit(Opcodes.DUP);
      plain("made", ONE_OBJECT);
    } else if (!footprint.parts().isEmpty()) {
      plain("end", "()V");
    }
  }

  private void allocated() {
    hook("allocated", ONE_OBJECT);
  }

  private void emit(int... opcodes) {
    for (int opcode : opcodes) {
      mv.visitInsn(opcode);
    }
  }

  private void hook(String name, String descriptor) {
    mv.visitMethodInsn(
        Opcodes.INVOKESTATIC, Type.getInternalName(Hooks.class), name, descriptor, false);
  }

  /** Calls a hook that never yields. */
  private void plain(String name, String descriptor) {
    mv.visitMethodInsn(
        Opcodes.INVOKESTATIC, Type.getInternalName(JdkCalls.class), name, descriptor, false);
  }
}
