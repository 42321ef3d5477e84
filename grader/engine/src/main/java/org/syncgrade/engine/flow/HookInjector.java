package org.syncgrade.engine.flow;

import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.I2L;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.syncgrade.engine.code.Assembler;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.code.Local;
import org.syncgrade.engine.flow.FlowGraph.Node;
import org.syncgrade.engine.runtime.FlowHooks;
import org.syncgrade.engine.runtime.Influence;
import org.syncgrade.engine.runtime.LoopKind;
import org.syncgrade.engine.runtime.LoopVariants.Operator;

/** Adds the calls of {@link FlowHooks} to a method, once the analysis has ended. */
final class HookInjector {
  private final DataFlow program;
  private final FlowGraph graph;
  private int loops;
  private int comparisons;

  HookInjector(DataFlow program) {
    this.program = program;
    graph = program.graph;
  }

  void inject(ClassNode type, MethodFlow flow) {
    List<Instruction<AbstractInsnNode>> code =
        Instruction.in(type, flow.method, AbstractInsnNode.class);
    List<LoopKind> kinds =
        flow.control.loops.stream()
            .map(loop -> new LoopClassifier(program, flow, loop).kind())
            .toList();
    for (int i = 0; i < kinds.size(); i++) {
      mark(flow.control.loops.get(i), kinds.get(i), code);
    }
    int spare = flow.method.maxLocals;
    for (Instruction<AbstractInsnNode> at : code) {
      Node value = flow.valueOf(at.node());
      // An array of Object mostly holds the operands of one call, and is gone after it.
      boolean typed =
          at.node() instanceof TypeInsnNode array && !array.desc.equals("java/lang/Object");
      if (at.opcode() == Opcodes.NEWARRAY || (at.opcode() == ANEWARRAY && typed)) {
        markIfInert(at, value, 0);
      } else if (at.node() instanceof MultiANewArrayInsnNode array) {
        markIfInert(at, value, array.dims - 1);
      } else if (at.node() instanceof MethodInsnNode call) {
        Role role = program.roleOf(call);
        if (at.allocation() != null && role != Role.UNKNOWN) {
          markIfInert(at, flow.valueOf(at.allocation()), 0);
        } else if (at.allocation() == null
            && role == Role.SOURCE
            && graph.influence(value) == Influence.NONE) {
          hook(at.before(), "inert", 1);
          hook(at.after(), "inert", 0);
        }
      } else if (at.node() instanceof VarInsnNode store && at.opcode() == Opcodes.ASTORE) {
        for (LocalVariableNode local :
            Objects.requireNonNullElse(flow.method.localVariables, List.<LocalVariableNode>of())) {
          if (local.index == store.var && local.start == store.getNext()) {
            hook(at.before().op(DUP), "named", local.name);
          }
        }
      } else if (graph.influence(value) == Influence.ALL) {
        showOperands(at, spare);
      }
    }
  }

  private void mark(
      ControlFlow.Loop loop, LoopKind kind, List<Instruction<AbstractInsnNode>> code) {
    int id = loops++;
    int first = loop.head();
    while (code.get(first).opcode() < 0) {
      first++;
    }
    Assembler head = code.get(first - 1).after();
    hook(head, "head", id, List.of(LoopKind.values()).indexOf(kind));
    if (kind == LoopKind.WAITING) {
      hook(head, "waits");
    } else if (kind != LoopKind.COUNTED) {
      hook(code.get(loop.end()).before(), "round");
    }
    loop.exits().forEach(exit -> hook(code.get(exit).before(), "test", id));
    loop.jumpsBack().forEach(jump -> hook(code.get(jump).before(), "lap", id));
  }

  private void showOperands(Instruction<?> at, int spare) {
    int opcode = at.opcode();
    Operator operator =
        switch (opcode) {
          case Opcodes.IREM, Opcodes.LREM -> Operator.REMAINDER;
          case Opcodes.IAND, Opcodes.LAND -> Operator.MASK;
          case Opcodes.ISHR, Opcodes.IUSHR, Opcodes.LSHR, Opcodes.LUSHR -> Operator.SHIFT;
          case Opcodes.LCMP -> Operator.COMPARE;
          default ->
              opcode >= Opcodes.IFEQ && opcode <= Opcodes.IF_ICMPLE ? Operator.COMPARE : null;
        };
    if (operator != null) {
      boolean wide =
          opcode == Opcodes.LCMP || (opcode < Opcodes.LCMP && opcode % 2 == Opcodes.LREM % 2);
      Type left = wide ? Type.LONG_TYPE : Type.INT_TYPE;
      boolean withZero = opcode >= Opcodes.IFEQ && opcode <= Opcodes.IFLE;
      List<Local> operands =
          Local.from(
              spare,
              withZero
                  ? List.of(left)
                  : List.of(left, operator == Operator.SHIFT ? Type.INT_TYPE : left));
      at.method().maxLocals = spare + 4;
      Assembler code = at.before().store(operands).load(operands);
      operands.forEach(one -> code.load(one).op(one.type().getSize() == 1 ? I2L : Opcodes.NOP));
      code.op(withZero ? Opcodes.LCONST_0 : Opcodes.NOP);
      int index = List.of(Operator.values()).indexOf(operator);
      hook(code, "operands", index, comparisons++, at.type().sourceFile + ':' + at.line());
    }
  }

  private void markIfInert(Instruction<?> at, Node made, int depth) {
    Influence influence = graph.influence(graph.contents(made, depth + 1));
    if (influence != Influence.ALL) {
      hook(at.after().op(DUP), "made", depth, influence == Influence.STEPS ? 1 : 0);
    }
  }

  private static void hook(Assembler code, String name, Object... constants) {
    Arrays.stream(constants).forEach(code::push);
    code.call(FlowHooks.class, name);
  }
}
