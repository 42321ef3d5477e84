package org.syncgrade.engine.instrument;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.model.Unordered;
import org.syncgrade.engine.runtime.Hooks;
import org.syncgrade.engine.runtime.Site;

/**
 * An instruction during which a thread may yield, and the variables that are live there.
 *
 * @param index its position among the sites of its method
 * @param operands the operand stack from the bottom up, as the locals that it is spilled to
 * @param live the live locals, followed by the operands
 */
record CallSite(
    int index,
    AbstractInsnNode instruction,
    int line,
    Site.Linkage linkage,
    List<SavedVariable> operands,
    List<SavedVariable> live) {

  private static final String HOOKS = Type.getInternalName(Hooks.class);
  private static final Set<String> NEVER_YIELD =
      Set.of(StubbedCalls.STUBS, Type.getInternalName(Unordered.class));

  /** Finds the sites of a method with expanded frames, spilling from {@code firstSpill} on. */
  static List<CallSite> find(ClassNode type, MethodNode method, Hierarchy types, int firstSpill) {
    BitSet[] liveLocals = LiveLocals.of(method);
    AnalyzerAdapter frame =
        new AnalyzerAdapter(type.name, method.access, method.name, method.desc, null);
    List<CallSite> sites = new ArrayList<>();
    int line = 0;
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof LineNumberNode number) {
        line = number.line;
      }
      Site.Linkage linkage = linkageOf(instruction, types);
      if (linkage != null && frame.stack != null) {
        List<SavedVariable> operands = new ArrayList<>();
        for (int i = 0; i < frame.stack.size(); i++) {
          if (!Opcodes.TOP.equals(frame.stack.get(i))) {
            operands.add(SavedVariable.of(firstSpill + i, frame.stack.get(i)));
          }
        }
        List<SavedVariable> live = new ArrayList<>();
        liveLocals[method.instructions.indexOf(instruction)].stream()
            .forEach(local -> live.add(SavedVariable.of(local, frame.locals.get(local))));
        live.addAll(operands);
        sites.add(new CallSite(sites.size(), instruction, line, linkage, operands, live));
      }
      instruction.accept(frame);
    }
    return sites;
  }

  boolean isLap() {
    return instruction instanceof MethodInsnNode call
        && call.owner.equals(HOOKS)
        && call.name.equals("lap");
  }

  List<SavedVariable> numbers() {
    return live.stream().filter(SavedVariable::isNumber).toList();
  }

  List<SavedVariable> references() {
    return live.stream().filter(SavedVariable::isReference).toList();
  }

  /** Describes the site to the scheduler, given the numbers of its variables. */
  Site describe(String file, Function<SavedVariable, Integer> variables) {
    String callee = "";
    int receiver = -1;
    if (linkage == Site.Linkage.VIRTUAL && instruction instanceof MethodInsnNode call) {
      callee = call.name;
      receiver =
          references()
              .indexOf(operands.get(operands.size() - 1 - Type.getArgumentCount(call.desc)));
    }
    return new Site(
        file,
        line,
        linkage,
        callee,
        receiver,
        numbers().stream().map(variables).toList(),
        references().stream().map(variables).toList());
  }

  private static Site.@Nullable Linkage linkageOf(AbstractInsnNode instruction, Hierarchy types) {
    if (instruction instanceof TypeInsnNode made && made.getOpcode() == Opcodes.NEW) {
      return types.isOwn(made.desc) ? Site.Linkage.FOREIGN : null;
    }
    if (!(instruction instanceof MethodInsnNode call)
        || call.name.equals("<init>")
        || isPlainValue(call.owner, types)) {
      return null;
    }
    if (call.owner.equals(HOOKS)) {
      return call.name.equals("allocated") ? null : Site.Linkage.DIRECT;
    }
    if (call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE) {
      return Site.Linkage.VIRTUAL;
    }
    String declarer = types.resolve(new Member(call.owner, call.name, call.desc)).owner();
    if (types.isOwn(declarer)
        || Substitutes.isModelled(declarer)
        || (declarer.startsWith(Substitutes.ENGINE + "model/") && !NEVER_YIELD.contains(declarer))
        || (declarer.equals(ProgramThreads.THREAD) && call.getOpcode() == Opcodes.INVOKESPECIAL)) {
      return Site.Linkage.DIRECT;
    }
    return null;
  }

  /** Strings, builders and boxes have no subclasses, so no call on them can be resumed. */
  private static boolean isPlainValue(String type, Hierarchy types) {
    return type.startsWith("java/lang/")
        && types.find(type).filter(node -> (node.access & Opcodes.ACC_FINAL) != 0).isPresent();
  }
}
