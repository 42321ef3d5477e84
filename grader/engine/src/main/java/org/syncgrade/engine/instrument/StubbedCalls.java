package org.syncgrade.engine.instrument;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.syncgrade.engine.code.Assembler;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.jdk.JdkTable;
import org.syncgrade.engine.model.JdkStubs;

/** Applies the table's stubs: for sleeping, printing, logging, the clock, hashes and the like. */
enum StubbedCalls {
  CONTROLLED,
  REAL;

  static final String STUBS = Type.getInternalName(JdkStubs.class);

  void redirect(List<ClassNode> classes, Hierarchy hierarchy) {
    for (Instruction<MethodInsnNode> at : Instruction.callsIn(classes)) {
      Member declared = hierarchy.resolve(Member.of(at.node()));
      String entry = entryOf(declared);
      TypeInsnNode made = at.allocation();
      if (this == CONTROLLED && String.valueOf(JdkTable.ORDER.of(declared)).endsWith("loop")) {
        AtomicLoops.expand(at.replace(), declared);
      } else if (this == CONTROLLED
          && made != null
          && Substitutes.of(made.desc).equals("java/util/Random")
          && at.node().desc.equals("()V")) {
        // A generator that is given no seed may give any numbers.
        at.method().instructions.remove(made.getNext());
        at.method().instructions.remove(made);
        at.replace().invoke(Opcodes.INVOKESTATIC, STUBS, "current", "()L" + made.desc + ";");
      } else if (entry != null) {
        redirect(at, declared, entry.split(" ", -1));
      }
    }
    for (Instruction<FieldInsnNode> at : Instruction.in(classes, FieldInsnNode.class)) {
      String entry = entryOf(Member.of(at.node()));
      if (entry != null) {
        at.replace().add(stub(entry.split(" ", -1), at.node().name, "()" + at.node().desc));
      }
    }
  }

  /** Applies the stubs that are in the library, which has to happen before it is linked. */
  static void redirectToLibrary(List<ClassNode> classes) {
    Hierarchy hierarchy = new Hierarchy(classes);
    for (Instruction<MethodInsnNode> at : Instruction.callsIn(classes)) {
      Member declared = hierarchy.resolve(Member.of(at.node()));
      if (isInLibrary(declared)) {
        redirect(at, declared, String.valueOf(JdkTable.STUB.of(declared)).split(" ", -1));
      }
    }
  }

  static boolean isInLibrary(Member declared) {
    return String.valueOf(JdkTable.STUB.of(declared)).startsWith("call library.");
  }

  private static void redirect(Instruction<MethodInsnNode> at, Member declared, String[] entry) {
    MethodInsnNode call = at.node();
    boolean isStatic = at.opcode() == Opcodes.INVOKESTATIC;
    boolean ofSuper = at.opcode() == Opcodes.INVOKESPECIAL && at.allocation() == null;
    String result = call.desc.substring(call.desc.indexOf(')'));
    switch (entry[0]) {
      case "call" -> {
        String descriptor =
            isStatic ? call.desc : "(L" + declared.owner() + ';' + call.desc.substring(1);
        descriptor = descriptor.replace(")Ljava/time/InstantSource;", ")Ljava/time/Clock;");
        // A stub would call the override again.
        if (ofSuper && call.name.equals("hashCode")) {
          at.replace().add(stub(entry, "identityHashCode", descriptor));
        } else if (!(ofSuper && call.name.equals("toString"))) {
          at.replace().add(stub(entry, call.name, descriptor));
        }
      }
      case "argument" -> {
        MethodInsnNode source = stub(entry, "", "");
        Type value = resultOf(source);
        source.desc = call.desc.replace(result, ")" + value);
        call.desc = "(" + spread(at.before().add(source), resultClassOf(source)) + result;
      }
      case "then" -> {
        MethodInsnNode filter = stub(entry, "", "");
        String made = result.equals(")V") ? resultOf(filter).toString() : result.substring(1);
        filter.desc = "(" + made + ")" + made;
        if (!result.equals(")V")) {
          at.after().add(filter);
        } else if (!ofSuper) {
          at.after().op(Opcodes.DUP).add(filter).op(Opcodes.POP);
        }
      }
      default -> {
        Assembler code = at.replace();
        Type[] arguments = Type.getArgumentTypes(call.desc);
        for (int i = arguments.length - 1; i >= (isStatic ? 0 : -1); i--) {
          Type operand = i < 0 ? Type.INT_TYPE : arguments[i];
          if (entry[0].equals("log") && operand.getSort() >= Type.ARRAY) {
            String logged = operand.getSort() == Type.ARRAY ? "([" : "(";
            code.invoke(Opcodes.INVOKESTATIC, STUBS, "log", logged + "Ljava/lang/Object;)V");
          } else {
            code.op(operand.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
          }
        }
        code.op(Opcodes.NOP); // A try block must not be left empty.
      }
    }
  }

  private @Nullable String entryOf(Member declared) {
    String controlled = JdkTable.STUB.of(declared);
    boolean pointless = "drop".equals(controlled) || "log".equals(controlled);
    return this == CONTROLLED ? controlled : pointless ? "drop" : JdkTable.REAL.of(declared);
  }

  private static MethodInsnNode stub(String[] entry, String usualName, String descriptor) {
    String[] path = entry[1].split("\\.", -1);
    String owner = Substitutes.ENGINE + path[0] + '/' + path[1];
    String name = path.length > 2 ? path[2] : usualName;
    return new MethodInsnNode(Opcodes.INVOKESTATIC, owner, name, descriptor);
  }

  /** Takes a record apart into several arguments, and returns their descriptors. */
  private static String spread(Assembler code, Class<?> value) {
    if (!value.isRecord()) {
      return Type.getDescriptor(value);
    }
    StringBuilder descriptors = new StringBuilder();
    for (RecordComponent part : value.getRecordComponents()) {
      code.op(Opcodes.DUP).call(value, part.getName()).op(Opcodes.SWAP);
      descriptors.append(Type.getDescriptor(part.getType()));
    }
    code.op(Opcodes.POP);
    return descriptors.toString();
  }

  private static Type resultOf(MethodInsnNode stub) {
    return Type.getType(resultClassOf(stub));
  }

  private static Class<?> resultClassOf(MethodInsnNode stub) {
    Stream<Method> methods = Stream.of(Substitutes.load(stub.owner).getMethods());
    return methods
        .filter(m -> m.getName().equals(stub.name))
        .findAny()
        .orElseThrow()
        .getReturnType();
  }
}
