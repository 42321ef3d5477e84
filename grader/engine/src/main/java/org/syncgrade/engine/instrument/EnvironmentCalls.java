package org.syncgrade.engine.instrument;

import java.util.List;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.syncgrade.engine.code.Assembler;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.code.Local;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.jdk.JdkTable;
import org.syncgrade.engine.model.FileStep;
import org.syncgrade.engine.model.StandardInput;

/** Puts a step before each call that names a file, and shows standard input who reads it. */
final class EnvironmentCalls {
  private static final Type WANT = Type.getType(StandardInput.Want.class);
  private static final String INPUT = Type.getInternalName(StandardInput.class);
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Pattern WRAPS =
      Pattern.compile("\\(Ljava/(io/InputStream|io/Reader|lang/Readable);.*");

  private EnvironmentCalls() {}

  /** Takes classes whose calls are still the student's. */
  static void addFileSteps(List<ClassNode> classes, Hierarchy types) {
    for (Instruction<MethodInsnNode> at : Instruction.callsIn(classes)) {
      Member declared = types.resolve(Member.of(at.node()));
      boolean opens = String.valueOf(JdkTable.STUB.of(declared)).startsWith("argument files.");
      if (opens || "file".equals(JdkTable.ENVIRONMENT.of(declared, List.of(declared.owner())))) {
        String type = declared.owner().substring(declared.owner().lastIndexOf('/') + 1);
        String name = declared.name();
        at.before()
            .push(name.equals("<init>") ? "new " + type : type + "." + name)
            .call(FileStep.class, "take");
      }
    }
  }

  /** Takes classes with yield points, so that no step comes between a look and the read. */
  static void watchInput(List<ClassNode> classes, Hierarchy types) {
    List<Instruction<MethodInsnNode>> calls = Instruction.callsIn(classes);
    if (calls.stream().map(Instruction::node).noneMatch(EnvironmentCalls::opensInput)) {
      return;
    }
    EndChecks checks = new EndChecks(classes, types);
    for (Instruction<MethodInsnNode> at : calls) {
      MethodInsnNode call = at.node();
      Member declared = types.resolve(Member.of(call));
      String want = JdkTable.ENVIRONMENT.of(declared, types.ancestry(call.owner));
      if (at.allocation() != null
          && !types.isOwn(call.owner)
          && WRAPS.matcher(call.desc).matches()) {
        List<Local> arguments = spill(at);
        at.before().load(arguments);
        at.after().op(Opcodes.DUP).load(arguments.get(0)).call(StandardInput.class, "wraps");
      } else if (want != null && !want.equals("file") && !types.isOwn(declared.owner())) {
        boolean copes = want.equals("DATA") && checks.copesWithEnd(call);
        watch(at, copes ? StandardInput.Want.DATA_OR_END : StandardInput.Want.valueOf(want));
      }
    }
  }

  private static boolean opensInput(MethodInsnNode call) {
    return call.owner.equals(INPUT)
        || (call.owner.equals(StubbedCalls.STUBS) && call.name.equals("in"));
  }

  private static void watch(Instruction<MethodInsnNode> at, StandardInput.Want want) {
    List<Local> arguments = spill(at);
    Assembler code = at.before();
    if (at.node().owner.equals(INPUT)) {
      code.call(StandardInput.class, "console");
    } else if (at.opcode() == Opcodes.INVOKESTATIC) {
      code.zero(OBJECT);
    } else {
      code.op(Opcodes.DUP);
    }
    code.field(Opcodes.GETSTATIC, WANT.getInternalName(), want.name(), WANT.getDescriptor());
    code.call(StandardInput.class, "before").load(arguments);
  }

  private static List<Local> spill(Instruction<MethodInsnNode> at) {
    List<Type> types = List.of(Type.getArgumentTypes(at.node().desc));
    List<Local> arguments = Local.from(at.method().maxLocals, types);
    at.before().store(arguments);
    return arguments;
  }
}
