package org.syncgrade.engine.instrument;

import java.util.List;
import java.util.Set;
import net.bytebuddy.jar.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Hooks;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.Symbols;

/** Makes each yield point a call of {@link Hooks} that says what is about to be accessed. */
final class HookCalls extends YieldPointVisitor {
  private static final String OBJECT_AND_INT = "(Ljava/lang/Object;I)V";

  private static final String ONE_OBJECT = "(Ljava/lang/Object;)";

  /** The methods that turn their argument into text. Concatenation calls the first. */
  private static final Set<String> PRINTING =
      Set.of(
          "java/lang/String.valueOf",
          "java/lang/StringBuilder.append",
          "java/io/PrintStream.print",
          "java/io/PrintStream.println");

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
    Member method = place.declarations().resolve(new Member(owner, name, descriptor));
    boolean onText = JdkCall.isText(owner) && !name.equals("<init>");
    JdkCall call =
        onText
            ? JdkCall.onText(method)
            : JdkCall.of(method, opcode == Opcodes.INVOKESTATIC, place.declarations());
    if (call.touchesSharedState()) {
      announce(call, method);
    } else if (PRINTING.contains(owner + '.' + name) && descriptor.startsWith(ONE_OBJECT)) {
      emit(Opcodes.DUP);
      hook("printed", ONE_OBJECT + "V");
    }
    boolean makesUpdater = call.shape() == JdkCall.Shape.ATOMIC_FIELD && name.equals("newUpdater");
    if (makesUpdater) {
      emit(Opcodes.DUP);
      mv.visitVarInsn(Opcodes.ASTORE, place.firstFreeLocal());
    }
    super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    if (makesUpdater) {
      emit(Opcodes.DUP);
      mv.visitVarInsn(Opcodes.ALOAD, place.firstFreeLocal());
      hook("updater", "(Ljava/lang/Object;Ljava/lang/String;)V");
    } else if (call.returnsView()) {
      emit(Opcodes.DUP);
      mv.visitVarInsn(Opcodes.ALOAD, place.firstFreeLocal());
      hook("view", "(Ljava/lang/Object;Ljava/lang/Object;)V");
    } else if (name.equals("<init>") && openAllocations == 0) {
      if (!place.declarations().isOwn(owner)) {
        mv.visitVarInsn(Opcodes.ALOAD, 0);
        allocated();
      }
    } else if (name.equals("<init>")) {
      openAllocations--;
      if (owner.startsWith("java/util/") || JdkCall.isText(owner)) {
        emit(Opcodes.DUP);
        allocated();
      }
    }
  }

  /** Moves the call's operands to locals, shows some to the hooks, and puts them back. */
  private void announce(JdkCall call, Member method) {
    List<Type> operands = call.operands();
    int[] locals = new int[operands.size()];
    for (int i = 0, free = place.firstFreeLocal(); i < locals.length; i++) {
      locals[i] = free;
      free += operands.get(i).getSize();
    }
    for (int i = locals.length - 1; i >= 0; i--) {
      mv.visitVarInsn(operands.get(i).getOpcode(Opcodes.ISTORE), locals[i]);
    }
    call.touched()
        .forEach(
            (operand, access) -> {
              mv.visitVarInsn(Opcodes.ALOAD, locals[operand]);
              boolean part = pushRange(method, operands, locals, operand);
              if (call.shape() == JdkCall.Shape.ATOMIC_ELEMENT) {
                mv.visitVarInsn(Opcodes.ILOAD, locals[1]);
              } else if (call.shape() == JdkCall.Shape.ATOMIC_FIELD) {
                mv.visitVarInsn(Opcodes.ALOAD, locals[1]);
              } else if (call.shape() == JdkCall.Shape.ATOMIC) {
                mv.visitLdcInsn(MemoryAccess.WHOLE);
              }
              mv.visitLdcInsn(symbols.symbol(method.owner(), method.name(), access));
              if (part) {
                hook("part", "(Ljava/lang/Object;III)V");
              } else if (call.shape() == JdkCall.Shape.ATOMIC_FIELD) {
                hook("viaUpdater", "(Ljava/lang/Object;Ljava/lang/Object;I)V");
              } else if (call.shape() == JdkCall.Shape.CONTAINER) {
                hook("container", OBJECT_AND_INT);
              } else {
                hook("atomic", "(Ljava/lang/Object;II)V");
              }
            });
    for (int i = 0; i < locals.length; i++) {
      mv.visitVarInsn(operands.get(i).getOpcode(Opcodes.ILOAD), locals[i]);
    }
  }

  /** Pushes the range of an operand that a call concerns, and tells whether there is one. */
  private boolean pushRange(Member method, List<Type> operands, int[] locals, int operand) {
    String name = method.name();
    long numbers = operands.stream().skip(operand + 1L).takeWhile(Type.INT_TYPE::equals).count();
    if (numbers == 0) {
      return false;
    }
    int first = locals[operand + 1];
    if (name.equals("arraycopy")) {
      load(first, first, locals[4]);
      emit(Opcodes.IADD);
    } else if (method.owner().equals("java/util/Arrays") && numbers > 1) {
      load(first, first + 1);
    } else if (method.owner().equals("java/util/Arrays") && name.equals("copyOf")) {
      emit(Opcodes.ICONST_0);
      load(first);
    } else if ((name.equals("get") || name.equals("set"))
        && place.declarations().isSubtype(method.owner(), "java/util/List")) {
      load(first, first);
      emit(Opcodes.ICONST_1, Opcodes.IADD);
    } else {
      return false;
    }
    return true;
  }

  private void load(int... locals) {
    for (int local : locals) {
      mv.visitVarInsn(Opcodes.ILOAD, local);
    }
  }

  private void allocated() {
    hook("allocated", "(Ljava/lang/Object;)V");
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
}
