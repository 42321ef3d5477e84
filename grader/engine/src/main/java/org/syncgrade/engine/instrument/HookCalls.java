package org.syncgrade.engine.instrument;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.syncgrade.engine.code.Assembler;
import org.syncgrade.engine.code.FieldLookup;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.code.Local;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.code.Platform;
import org.syncgrade.engine.jdk.Footprint;
import org.syncgrade.engine.jdk.JdkTable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Hooks;
import org.syncgrade.engine.runtime.JdkCalls;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.Symbols;

/** Makes each yield point a call of {@link Hooks} that says what is about to be accessed. */
final class HookCalls {
  /** By the {@link Type#getSort() sort} of a primitive. */
  private static final List<String> BOXES =
      List.of(
          "Void", "Boolean", "Character", "Byte", "Short", "Integer", "Float", "Long", "Double");

  private final Hierarchy declarations;
  private final Symbols symbols;
  private final Set<AbstractInsnNode> passed = new HashSet<>();

  HookCalls(Hierarchy declarations, Symbols symbols) {
    this.declarations = declarations;
    this.symbols = symbols;
  }

  /** Takes the instructions of each method in their order. */
  void inject(Instruction<?> at) {
    int opcode = at.opcode();
    if (at.node() instanceof LabelNode label) {
      passed.add(label);
    } else if (at.node() instanceof FieldInsnNode field) {
      YieldPoints.variable(field, declarations)
          .filter(declared -> !isEarlyWrite(at, field))
          .ifPresent(declared -> field(at.before(), field, declared));
    } else if (YieldPoints.accessesElement(opcode)) {
      element(at.before(), opcode);
    } else if (opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY) {
      at.after().op(Opcodes.DUP).call(Hooks.class, "allocated");
    } else if (at.node() instanceof MethodInsnNode call) {
      call(at, call);
    } else if (at.node() instanceof InvokeDynamicInsnNode call
        && call.bsm.getOwner().matches(".*/(StringConcatFactory|ObjectMethods)")) {
      Member method = new Member(call.bsm.getOwner(), call.name, call.desc);
      jdkCall(method, Opcodes.INVOKESTATIC, at.before(), at.after());
    } else if (Instruction.successors(at.node()).stream().anyMatch(passed::contains)) {
      at.before().call(Hooks.class, "lap");
    }
  }

  /**
   * Java 25 lets a constructor set its fields before {@code super(...)}. No hook may be given the
   * object yet, and no other thread can have it.
   */
  private static boolean isEarlyWrite(Instruction<?> at, FieldInsnNode field) {
    if (!at.method().name.equals("<init>") || field.getOpcode() != Opcodes.PUTFIELD) {
      return false;
    }
    InsnList code = at.method().instructions;
    return field.owner.equals(at.type().name)
        && Instruction.in(at.type(), at.method(), MethodInsnNode.class).stream()
            .filter(call -> call.node().name.equals("<init>") && call.allocation() == null)
            .anyMatch(call -> code.indexOf(field) < code.indexOf(call.node()));
  }

  private void field(Assembler code, FieldInsnNode field, FieldNode declared) {
    int opcode = field.getOpcode();
    if (opcode == Opcodes.GETFIELD) {
      code.op(Opcodes.DUP);
    } else if (opcode == Opcodes.PUTFIELD && Type.getType(field.desc).getSize() == 2) {
      code.op(Opcodes.DUP2_X1, Opcodes.POP2, Opcodes.DUP_X2);
    } else if (opcode == Opcodes.PUTFIELD) {
      code.op(Opcodes.DUP2, Opcodes.POP);
    }
    code.push(
        symbols.field(declarations.resolve(Member.of(field)).owner(), field.name, declared.access));
    String hook = opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC ? "read" : "write";
    code.call(Hooks.class, opcode <= Opcodes.PUTSTATIC ? hook + "Static" : hook);
  }

  private static void element(Assembler code, int opcode) {
    if (opcode <= Opcodes.SALOAD) {
      code.op(Opcodes.DUP2).call(Hooks.class, "readElement");
    } else if (opcode == Opcodes.LASTORE || opcode == Opcodes.DASTORE) {
      code.op(Opcodes.DUP2_X2, Opcodes.POP2, Opcodes.DUP2_X2).call(Hooks.class, "writeElement");
    } else {
      code.op(Opcodes.DUP_X2, Opcodes.POP, Opcodes.DUP2_X1).call(Hooks.class, "writeElement");
    }
  }

  private void call(Instruction<?> at, MethodInsnNode call) {
    Assembler after = at.after();
    Member declared = declarations.resolve(Member.of(call));
    boolean ofJdk = declared.owner().startsWith("java/") || call.owner.equals(StubbedCalls.STUBS);
    String order = JdkTable.ORDER.of(declared);
    if (order != null) {
      atomic(declared, order.split(" ", -1), at.before(), after);
    } else if ((call.name.equals("newUpdater") && ofJdk) || FieldLookup.isOne(call)) {
      List<Local> arguments =
          Local.from(at.method().maxLocals, List.of(Type.getArgumentTypes(call.desc)));
      at.before().store(arguments).load(arguments);
      after
          .op(Opcodes.DUP)
          .load(first(Class.class, arguments))
          .load(first(String.class, arguments));
      after.call(Hooks.class, "handle");
    } else if (ofJdk) {
      jdkCall(Member.of(call), at.opcode(), at.before(), after);
    }
    if (at.allocation() != null) {
      if (ofJdk && !call.owner.equals(Platform.THREAD)) {
        after.op(Opcodes.DUP).call(JdkCalls.class, "constructed");
      }
    } else if (call.name.equals("<init>")
        && (!declarations.isOwn(call.owner) || Library.contains(call.owner))) {
      after.loadThis().call(Hooks.class, "allocated");
    }
  }

  private void atomic(Member method, String[] order, Assembler before, Assembler after) {
    List<Type> types = new ArrayList<>(List.of(Type.getObjectType(method.owner())));
    Collections.addAll(types, Type.getArgumentTypes(method.descriptor()));
    List<Local> operands = Local.from(before.method().maxLocals, types);
    boolean viaHandle = method.owner().matches(".*(FieldUpdater|VarHandle)");
    before.store(operands).load(operands.get(0));
    if (viaHandle) {
      int expected = method.name().contains("ompareAnd") ? operands.size() - 2 : 0;
      for (int i : new int[] {1, 2, expected}) {
        if (i > 0 && i < operands.size()) {
          loadBoxed(before, operands.get(i));
        } else {
          before.op(Opcodes.ACONST_NULL);
        }
      }
    } else if (operands.size() > 1 && method.owner().endsWith("Array")) {
      before.load(operands.get(1));
    } else {
      before.push(MemoryAccess.WHOLE);
    }
    before.push(symbols.symbol(method.owner(), method.name(), Access.valueOf(order[0])));
    before.call(Hooks.class, viaHandle ? "viaHandle" : "atomic");
    if (order.length > 1) {
      LabelNode tries = new LabelNode();
      LabelNode done = new LabelNode();
      before.call(JdkCalls.class, "failsSpuriously").jump(Opcodes.IFEQ, tries);
      before.push(0).jump(Opcodes.GOTO, done).add(tries);
      after.add(done);
    }
    before.load(operands);
  }

  private static Assembler loadBoxed(Assembler code, Local value) {
    code.load(value);
    if (value.isNumber()) {
      String box = "java/lang/" + BOXES.get(value.type().getSort());
      code.invoke(Opcodes.INVOKESTATIC, box, "valueOf", "(" + value.type() + ")L" + box + ";");
    }
    return code;
  }

  private static Local first(Class<?> type, List<Local> locals) {
    return locals.stream()
        .filter(one -> one.type().equals(Type.getType(type)))
        .findFirst()
        .orElseThrow();
  }

  /** Shows the operands to {@link JdkCalls}, and takes a step if it finds one. */
  private void jdkCall(Member method, int opcode, Assembler before, Assembler after) {
    Footprint footprint = Footprint.of(method, opcode == Opcodes.INVOKESTATIC, declarations);
    if (!footprint.parts().isEmpty()) {
      List<Local> operands = Local.from(before.method().maxLocals, footprint.operands());
      before.store(operands).push(operands.size());
      before.add(new TypeInsnNode(Opcodes.ANEWARRAY, Platform.OBJECT));
      for (int i = 0; i < operands.size(); i++) {
        Local operand = operands.get(i);
        if (operand.isReference() || operand.type().getSort() == Type.INT) {
          loadBoxed(before.op(Opcodes.DUP).push(i), operand).op(Opcodes.AASTORE);
        }
      }
      boolean dispatches = opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE;
      LabelNode unshared = new LabelNode();
      before.push(symbols.call(method, footprint, dispatches)).call(JdkCalls.class, "begin");
      before.jump(Opcodes.IFEQ, unshared).call(Hooks.class, "call").add(unshared).load(operands);
    }
    if (method.descriptor().matches(".*\\)(\\[.*|Ljava/(lang/String|math/BigInteger);)")) {
      after.op(Opcodes.DUP).call(JdkCalls.class, "made");
    } else if (!footprint.parts().isEmpty()) {
      after.call(JdkCalls.class, "end");
    }
  }
}
