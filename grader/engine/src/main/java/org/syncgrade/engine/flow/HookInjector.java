package org.syncgrade.engine.flow;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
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

  void inject(MethodFlow flow, String file) {
    InsnList code = flow.method.instructions;
    AbstractInsnNode[] original = code.toArray();
    for (ControlFlow.Loop loop : flow.control.loops()) {
      int id = loops++;
      LoopKind kind = new LoopClassifier(program, flow, loop, original).kind();
      AbstractInsnNode first = original[loop.head()];
      while (first.getNext().getOpcode() < 0) {
        first = first.getNext();
      }
      code.insert(first, hook("head", "(II)V", id, List.of(LoopKind.values()).indexOf(kind)));
      loop.exits().forEach(exit -> code.insertBefore(original[exit], hook("test", "(I)V", id)));
      for (int jump : loop.jumpsBack()) {
        boolean round = jump == loop.end() && (kind == LoopKind.ENDLESS || kind == LoopKind.STEADY);
        code.insertBefore(original[jump], hook("lap", "(IZ)V", id, round ? 1 : 0));
      }
    }
    Deque<AbstractInsnNode> unconstructed = new ArrayDeque<>();
    int spare = flow.method.maxLocals;
    int line = 0;
    for (AbstractInsnNode instruction : original) {
      Node value = flow.valueOf(instruction);
      if (graph.influence(value) == Influence.ALL) {
        showOperands(flow.method, instruction, spare, file + ':' + line);
      }
      if (instruction instanceof LineNumberNode number) {
        line = number.line;
      } else if (instruction.getOpcode() == Opcodes.NEW) {
        unconstructed.push(instruction);
      } else if (instruction.getOpcode() == Opcodes.NEWARRAY
          || (instruction instanceof TypeInsnNode array
              && array.getOpcode() == Opcodes.ANEWARRAY
              && !array.desc.equals("java/lang/Object"))) {
        // An array of Object mostly holds the operands of one call, and is gone after it.
        markIfInert(code, instruction, value, 0);
      } else if (instruction instanceof MultiANewArrayInsnNode array) {
        markIfInert(code, instruction, value, array.dims - 1);
      } else if (instruction instanceof MethodInsnNode call) {
        Role role = program.roleOf(call);
        if (call.name.equals("<init>") && !unconstructed.isEmpty()) {
          Node made = flow.valueOf(unconstructed.pop());
          if (role != Role.UNKNOWN) {
            markIfInert(code, call, made, 0);
          }
        } else if (role == Role.SOURCE && graph.influence(value) == Influence.NONE) {
          code.insertBefore(call, hook("inert", "(Z)V", 1));
          code.insert(call, hook("inert", "(Z)V", 0));
        }
      } else if (instruction instanceof VarInsnNode store && store.getOpcode() == Opcodes.ASTORE) {
        nameLocal(flow.method, store);
      }
    }
  }

  private void showOperands(
      MethodNode method, AbstractInsnNode instruction, int spare, String line) {
    int opcode = instruction.getOpcode();
    Operator operator =
        switch (opcode) {
          case Opcodes.IREM, Opcodes.LREM -> Operator.REMAINDER;
          case Opcodes.IAND, Opcodes.LAND -> Operator.MASK;
          case Opcodes.ISHR, Opcodes.IUSHR -> Operator.SHIFT;
          case Opcodes.LCMP -> Operator.COMPARE;
          default ->
              opcode >= Opcodes.IFEQ && opcode <= Opcodes.IF_ICMPLE ? Operator.COMPARE : null;
        };
    if (operator == null) {
      return;
    }
    boolean wide = opcode == Opcodes.LCMP || opcode == Opcodes.LREM || opcode == Opcodes.LAND;
    boolean withZero = opcode >= Opcodes.IFEQ && opcode <= Opcodes.IFLE;
    String descriptor = (wide ? "(JJ" : "(II") + "IILjava/lang/String;)V";
    InsnList call =
        hook(
            "operands",
            descriptor,
            List.of(Operator.values()).indexOf(operator),
            comparisons++,
            line);
    call.insert(
        wide
            ? new VarInsnNode(Opcodes.LLOAD, spare)
            : new InsnNode(withZero ? Opcodes.ICONST_0 : Opcodes.NOP));
    call.insert(new InsnNode(withZero ? Opcodes.DUP : Opcodes.DUP2));
    if (wide) {
      method.maxLocals = spare + 2;
      call.insert(new VarInsnNode(Opcodes.LSTORE, spare));
      call.add(new VarInsnNode(Opcodes.LLOAD, spare));
    }
    method.instructions.insertBefore(instruction, call);
  }

  private void markIfInert(InsnList code, AbstractInsnNode after, Node made, int depth) {
    Influence influence = graph.influence(graph.contents(made, depth + 1));
    if (influence != Influence.ALL) {
      InsnList call =
          hook("made", "(Ljava/lang/Object;IZ)V", depth, influence == Influence.STEPS ? 1 : 0);
      call.insert(new InsnNode(Opcodes.DUP));
      code.insert(after, call);
    }
  }

  private static void nameLocal(MethodNode method, VarInsnNode store) {
    for (LocalVariableNode local :
        Objects.requireNonNullElse(method.localVariables, List.<LocalVariableNode>of())) {
      if (local.index == store.var && local.start == store.getNext()) {
        InsnList call = hook("named", "(Ljava/lang/Object;Ljava/lang/String;)V", local.name);
        call.insert(new InsnNode(Opcodes.DUP));
        method.instructions.insertBefore(store, call);
      }
    }
  }

  private static InsnList hook(String name, String descriptor, Object... constants) {
    InsnList call = new InsnList();
    Arrays.stream(constants).map(LdcInsnNode::new).forEach(call::add);
    call.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC, Type.getInternalName(FlowHooks.class), name, descriptor));
    return call;
  }
}
