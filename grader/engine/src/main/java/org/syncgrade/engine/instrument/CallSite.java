package org.syncgrade.engine.instrument;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.code.Local;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.code.Platform;
import org.syncgrade.engine.model.Unordered;
import org.syncgrade.engine.runtime.Hooks;
import org.syncgrade.engine.runtime.Site;

/**
 * An instruction during which a thread may yield, and the variables that are live there.
 *
 * @param operands the operand stack from the bottom up, as the locals that it is spilled to
 * @param live the live locals, followed by the operands
 */
record CallSite(Instruction<?> at, Site.Linkage linkage, List<Local> operands, List<Local> live) {
  private static final String HOOKS = Type.getInternalName(Hooks.class);
  private static final Set<String> NEVER_YIELD =
      Set.of(StubbedCalls.STUBS, Type.getInternalName(Unordered.class));
  private static final Map<Integer, Type> PRIMITIVES =
      Map.of(
          Opcodes.INTEGER, Type.INT_TYPE,
          Opcodes.LONG, Type.LONG_TYPE,
          Opcodes.FLOAT, Type.FLOAT_TYPE,
          Opcodes.DOUBLE, Type.DOUBLE_TYPE);

  /** Finds the sites of a method with expanded frames, spilling from {@code firstSpill} on. */
  static List<CallSite> find(ClassNode type, MethodNode method, Hierarchy types, int firstSpill) {
    BitSet[] liveLocals = LiveLocals.of(method);
    AnalyzerAdapter frame =
        new AnalyzerAdapter(type.name, method.access, method.name, method.desc, null);
    List<CallSite> sites = new ArrayList<>();
    for (Instruction<?> at : Instruction.in(type, method, AbstractInsnNode.class)) {
      Site.Linkage linkage = linkageOf(at.node(), types);
      if (linkage != null && frame.stack != null) {
        List<Local> operands = new ArrayList<>();
        for (int i = 0; i < frame.stack.size(); i++) {
          if (!Opcodes.TOP.equals(frame.stack.get(i))) {
            operands.add(local(firstSpill + i, frame.stack.get(i)));
          }
        }
        List<Local> live = new ArrayList<>();
        BitSet read = liveLocals[method.instructions.indexOf(at.node())];
        read.stream().forEach(index -> live.add(local(index, frame.locals.get(index))));
        live.addAll(operands);
        sites.add(new CallSite(at, linkage, operands, live));
      }
      at.node().accept(frame);
    }
    return sites;
  }

  boolean isLap() {
    return at.node() instanceof MethodInsnNode call
        && call.owner.equals(HOOKS)
        && call.name.equals("lap");
  }

  List<Local> numbers() {
    return live.stream().filter(Local::isNumber).toList();
  }

  List<Local> references() {
    return live.stream().filter(Local::isReference).toList();
  }

  /** Describes the site to the scheduler, given the numbers of its variables. */
  Site describe(Function<Local, Integer> variables) {
    String callee = "";
    int receiver = -1;
    if (linkage == Site.Linkage.VIRTUAL && at.node() instanceof MethodInsnNode call) {
      callee = call.name;
      int below = operands.size() - 1 - Type.getArgumentCount(call.desc);
      receiver = references().indexOf(operands.get(below));
    }
    String file = Objects.requireNonNullElse(at.type().sourceFile, "");
    List<Integer> numbers = numbers().stream().map(variables).toList();
    List<Integer> references = references().stream().map(variables).toList();
    return new Site(file, at.line(), linkage, callee, receiver, numbers, references);
  }

  private static Local local(int index, Object frameType) {
    return frameType instanceof String name
        ? new Local(index, Type.getObjectType(name))
        : new Local(index, PRIMITIVES.getOrDefault(frameType, Type.VOID_TYPE));
  }

  private static Site.@Nullable Linkage linkageOf(AbstractInsnNode instruction, Hierarchy types) {
    if (instruction instanceof TypeInsnNode made && made.getOpcode() == Opcodes.NEW) {
      return types.isOwn(made.desc) ? Site.Linkage.FOREIGN : null;
    }
    if (!(instruction instanceof MethodInsnNode call)
        || call.name.equals("<init>")
        // Strings, builders and boxes have no subclasses, so no call on them can be resumed.
        || (call.owner.startsWith("java/lang/") && types.is(call.owner, Opcodes.ACC_FINAL))) {
      return null;
    }
    if (call.owner.equals(HOOKS)) {
      return call.name.equals("allocated") ? null : Site.Linkage.DIRECT;
    }
    if (call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE) {
      return Site.Linkage.VIRTUAL;
    }
    String declarer = types.resolve(Member.of(call)).owner();
    boolean yields =
        types.isOwn(declarer)
            || Substitutes.isModelled(declarer)
            || (declarer.startsWith(Substitutes.ENGINE + "model/")
                && !NEVER_YIELD.contains(declarer))
            || (declarer.equals(Platform.THREAD) && call.getOpcode() == Opcodes.INVOKESPECIAL);
    return yields ? Site.Linkage.DIRECT : null;
  }
}
