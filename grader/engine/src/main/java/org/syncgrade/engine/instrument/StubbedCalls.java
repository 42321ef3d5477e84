package org.syncgrade.engine.instrument;

import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.jdk.JdkTable;
import org.syncgrade.engine.model.JdkStubs;

/** Applies the table's stubs: for sleeping, printing, logging, the clock, hashes and the like. */
enum StubbedCalls {
  CONTROLLED(JdkTable.STUB),
  REAL(JdkTable.REAL);

  static final String STUBS = Type.getInternalName(JdkStubs.class);

  private final JdkTable column;

  StubbedCalls(JdkTable column) {
    this.column = column;
  }

  void redirect(ClassNode type, Hierarchy hierarchy) {
    for (MethodNode method : type.methods) {
      if (this == CONTROLLED) {
        modelGenerators(method);
        AtomicLoops.expand(method, hierarchy);
      }
      Collection<MethodInsnNode> constructions = Instructions.allocations(method).values();
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof MethodInsnNode call) {
          Member declared = hierarchy.resolve(new Member(call.owner, call.name, call.desc));
          String entry =
              entryOf(call.owner.startsWith("[") ? declared.in("java/lang/Object") : declared);
          boolean ofSuper = call.getOpcode() == INVOKESPECIAL && !constructions.contains(call);
          if (entry != null) {
            redirect(method.instructions, call, declared, entry.split(" ", -1), ofSuper);
          }
        } else if (instruction instanceof FieldInsnNode field) {
          String entry = column.of(new Member(field.owner, field.name, field.desc));
          if (entry != null) {
            method.instructions.set(
                field, stub(entry.split(" ", -1), field.name, "()" + field.desc));
          }
        }
      }
    }
  }

  private @Nullable String entryOf(Member declared) {
    String controlled = JdkTable.STUB.of(declared);
    boolean pointless = "drop".equals(controlled) || "log".equals(controlled);
    return this == CONTROLLED ? controlled : pointless ? "drop" : column.of(declared);
  }

  private static void redirect(
      InsnList code, MethodInsnNode call, Member declared, String[] entry, boolean ofSuper) {
    boolean isStatic = call.getOpcode() == INVOKESTATIC;
    String result = call.desc.substring(call.desc.indexOf(')'));
    switch (entry[0]) {
      case "call" -> {
        String receiver = declared.owner().startsWith("[") ? "java/lang/Object" : declared.owner();
        String descriptor = isStatic ? call.desc : "(L" + receiver + ';' + call.desc.substring(1);
        // A stub would call the override again.
        if (ofSuper && call.name.equals("hashCode")) {
          code.set(call, stub(entry, "identityHashCode", descriptor));
        } else if (!(ofSuper && call.name.equals("toString"))) {
          MethodInsnNode stub = stub(entry, call.name, descriptor);
          stub.desc = stub.desc.replace(")Ljava/time/InstantSource;", ")Ljava/time/Clock;");
          code.set(call, stub);
        }
      }
      case "argument" -> {
        MethodInsnNode source = stub(entry, "", "");
        String value = Type.getDescriptor(resultOf(source.name));
        source.desc = call.desc.replace(result, ")" + value);
        code.insertBefore(call, source);
        call.desc = "(" + value + result;
      }
      case "then" -> {
        String made = result.equals(")V") ? "Ljava/util/Calendar;" : result.substring(1);
        MethodInsnNode after = stub(entry, "", "(" + made + ")" + made);
        if (!result.equals(")V")) {
          code.insert(call, after);
        } else if (!ofSuper) {
          code.insert(call, new InsnNode(Opcodes.POP));
          code.insert(call, after);
          code.insert(call, new InsnNode(Opcodes.DUP));
        }
      }
      default -> {
        Type[] arguments = Type.getArgumentTypes(call.desc);
        for (int i = arguments.length - 1; i >= (isStatic ? 0 : -1); i--) {
          Type operand = i < 0 ? Type.INT_TYPE : arguments[i];
          String logged = operand.getSort() == Type.ARRAY ? "([" : "(";
          code.insertBefore(
              call,
              entry[0].equals("log") && operand.getSort() >= Type.ARRAY
                  ? new MethodInsnNode(INVOKESTATIC, STUBS, "log", logged + "Ljava/lang/Object;)V")
                  : new InsnNode(operand.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP));
        }
        code.set(call, new InsnNode(Opcodes.NOP));
      }
    }
  }

  private static MethodInsnNode stub(String[] entry, String usualName, String descriptor) {
    String[] path = entry[1].split("\\.", -1);
    String owner = Substitutes.ENGINE + path[0] + '/' + path[1];
    return new MethodInsnNode(
        INVOKESTATIC, owner, path.length > 2 ? path[2] : usualName, descriptor);
  }

  private static Class<?> resultOf(String stub) {
    return Arrays.stream(JdkStubs.class.getMethods())
        .filter(method -> method.getName().equals(stub))
        .map(Method::getReturnType)
        .findFirst()
        .orElseThrow();
  }

  /** A generator that is given no seed may give any numbers. */
  private static void modelGenerators(MethodNode method) {
    Instructions.allocations(method)
        .forEach(
            (made, constructor) -> {
              if (Substitutes.of(made.desc).equals("java/util/Random")
                  && constructor.desc.equals("()V")) {
                method.instructions.remove(made.getNext());
                method.instructions.remove(made);
                method.instructions.set(
                    constructor,
                    new MethodInsnNode(INVOKESTATIC, STUBS, "current", "()L" + made.desc + ";"));
              }
            });
  }
}
