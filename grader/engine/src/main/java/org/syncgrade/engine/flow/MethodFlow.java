package org.syncgrade.engine.flow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;
import org.syncgrade.engine.flow.FlowGraph.Edge;
import org.syncgrade.engine.flow.FlowGraph.Node;
import org.syncgrade.engine.runtime.Influence;

/** Adds what one method does to a {@link FlowGraph}. Each instruction's result is a node. */
final class MethodFlow {
  final MethodNode method;
  final ControlFlow control;

  /** Whether the method runs at all. */
  final Node entry = new Node();

  final Node result = new Node();
  final List<Node> parameters = new ArrayList<>();

  /** For each position, whether it is reached. */
  private final Node[] runs;

  private final DataFlow program;
  private final FlowGraph graph;
  private final IdentityHashMap<AbstractInsnNode, Node> values = new IdentityHashMap<>();
  private final IdentityHashMap<AbstractInsnNode, Frame<SourceValue>> frames =
      new IdentityHashMap<>();

  MethodFlow(DataFlow program, String owner, MethodNode method) {
    this.program = program;
    this.method = method;
    graph = program.graph;
    control = new ControlFlow(method);
    runs = new Node[method.instructions.size()];
    Arrays.setAll(runs, unused -> new Node());
    try {
      Frame<SourceValue>[] found = new Analyzer<>(new Sources()).analyze(owner, method);
      for (int i = 0; i < found.length; i++) {
        if (found[i] != null) {
          frames.put(method.instructions.get(i), found[i]);
        }
      }
    } catch (AnalyzerException e) {
      throw new IllegalStateException("cannot analyse " + owner + '.' + method.name, e);
    }
  }

  Node valueOf(AbstractInsnNode instruction) {
    return values.computeIfAbsent(instruction, unused -> new Node());
  }

  /** Returns where a local, or an operand from the bottom, comes from before an instruction. */
  Stream<Node> sources(AbstractInsnNode instruction, boolean local, int position) {
    Frame<SourceValue> frame = requireNonNull(frames.get(instruction));
    return (local ? frame.getLocal(position) : frame.getStack(position))
        .insns.stream().map(this::valueOf);
  }

  /** Returns where the last argument of a call comes from. A call that cannot run has none. */
  List<Node> lastOperandOf(MethodInsnNode call) {
    Frame<SourceValue> frame = frames.get(call);
    return frame == null ? List.of() : sources(call, false, frame.getStackSize() - 1).toList();
  }

  /** Adds the edges. What a {@code setup} method stores counts as a first value. */
  void connect(boolean setup) {
    int size = method.instructions.size();

    BitSet inLoop = new BitSet();
    control.loops.forEach(loop -> inLoop.set(loop.head(), loop.end()));
    for (int at = 0; at < size; at++) {
      AbstractInsnNode instruction = method.instructions.get(at);
      if (instruction.getOpcode() < 0 || !frames.containsKey(instruction)) {
        continue;
      }
      Node value = valueOf(instruction);
      if (control.successors[at].length > 1 || control.loopEnds.get(at)) {
        graph.flow(runs[at], value, Edge.CONTROL);
      }
      if (control.loopEnds.get(at)) {
        graph.demand(value, Influence.ALL);
        graph.demand(entry, Influence.ALL);
      }
      if (control.successors[at].length > 1) {
        control
            .controlledBy(at)
            .forEach(decided -> graph.flow(value, runs[decided], Edge.COMPUTATION));
      }
      value.counts =
          inLoop.get(at) && (instruction instanceof IincInsnNode || isStore(instruction));
      Edge store = setup || !control.normal.get(at) ? Edge.SETUP : Edge.COPY;
      new Step(instruction, value, runs[at], store).connect();
    }
  }

  private static boolean isStore(AbstractInsnNode instruction) {
    return instruction.getOpcode() >= Opcodes.ISTORE && instruction.getOpcode() <= Opcodes.ASTORE;
  }

  private Node merge(SourceValue value) {
    if (value.insns.size() == 1) {
      return valueOf(value.insns.iterator().next());
    }
    Node merged = new Node();
    for (AbstractInsnNode source : value.insns) {
      graph.flow(valueOf(source), merged, Edge.COPY);
      if (source.getOpcode() != Opcodes.NOP) {
        graph.flow(runs[method.instructions.indexOf(source)], merged, Edge.CONTROL);
      }
    }
    return merged;
  }

  /** One instruction. */
  private final class Step {
    private final AbstractInsnNode instruction;
    private final Frame<SourceValue> frame;
    private final Node value;
    private final Node runs;
    private final Edge store;

    Step(AbstractInsnNode instruction, Node value, Node runs, Edge store) {
      this.instruction = instruction;
      this.value = value;
      this.runs = runs;
      this.store = store;
      frame = requireNonNull(frames.get(instruction));
    }

    void connect() {
      int opcode = instruction.getOpcode();
      if (opcode == Opcodes.NEW || opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY) {
        graph.contents(value); // It has some even if only code that is not analysed leads to them.
      }
      if (instruction instanceof MethodInsnNode call) {
        int receivers = opcode == Opcodes.INVOKESTATIC ? 0 : 1;
        call(call, operands(Type.getArgumentCount(call.desc) + receivers), receivers > 0);
      } else if (instruction instanceof InvokeDynamicInsnNode call) {
        dynamic(call, operands(Type.getArgumentCount(call.desc)));
      } else if (instruction instanceof FieldInsnNode field) {
        field(field);
      } else if (instruction instanceof VarInsnNode local) {
        graph.flow(
            isStore(local) ? operand(0) : merge(frame.getLocal(local.var)), value, Edge.COPY);
      } else if (instruction instanceof IincInsnNode local) {
        graph.flow(merge(frame.getLocal(local.var)), value, Edge.COMPUTATION);
      } else if (instruction instanceof MultiANewArrayInsnNode array) {
        graph.contents(value, array.dims);
        operands(array.dims).forEach(this::use);
      } else if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
        operands(2).forEach(this::use);
        graph.flow(graph.contents(operand(1)), value, Edge.COPY);
      } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
        operands(3).subList(0, 2).forEach(this::use);
        assign(operand(0), graph.contents(operand(2)));
      } else if (opcode >= Opcodes.IRETURN && opcode < Opcodes.RETURN) {
        graph.flow(operand(0), result, Edge.COPY);
        graph.flow(runs, result, Edge.CONTROL);
      } else {
        compute(opcode);
      }
    }

    private void compute(int opcode) {
      if (opcode <= Opcodes.LDC) {
        graph.flow(runs, value, Edge.CHOICE);
        int other = instruction instanceof IntInsnNode small ? small.operand : Integer.MAX_VALUE;
        boolean tiny = opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5;
        value.constant = tiny ? opcode - Opcodes.ICONST_0 : other;
      } else if (opcode == Opcodes.CHECKCAST) {
        graph.flow(operand(0), value, Edge.COPY);
      } else if (opcode == Opcodes.ATHROW) {
        affect(Influence.ALL);
        use(operand(0));
      } else if (opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY) {
        use(operand(0));
      } else if (opcode >= Opcodes.IADD
          && !Set.of(Opcodes.GOTO, Opcodes.RETURN, Opcodes.NEW).contains(opcode)) {
        boolean binary =
            opcode < Opcodes.INEG
                || (opcode >= Opcodes.ISHL && opcode <= Opcodes.LXOR)
                || (opcode >= Opcodes.LCMP && opcode <= Opcodes.DCMPG)
                || (opcode >= Opcodes.IF_ICMPEQ && opcode <= Opcodes.IF_ACMPNE);
        boolean test = opcode == Opcodes.IFEQ || opcode == Opcodes.IFNE;
        operands(binary ? 2 : 1)
            .forEach(one -> graph.flow(one, value, test ? Edge.COPY : Edge.COMPUTATION));
        if (Set.of(Opcodes.IDIV, Opcodes.LDIV, Opcodes.IREM, Opcodes.LREM).contains(opcode)) {
          use(operand(0)); // It throws if that is zero.
        }
      }
    }

    private void field(FieldInsnNode field) {
      Node variable = program.field(field);
      boolean stores =
          field.getOpcode() == Opcodes.PUTFIELD || field.getOpcode() == Opcodes.PUTSTATIC;
      if (field.getOpcode() >= Opcodes.GETFIELD) {
        use(operand(stores ? 1 : 0));
      }
      if (stores) {
        assign(operand(0), variable);
      } else {
        graph.flow(variable, value, Edge.COPY);
      }
    }

    private void call(MethodInsnNode call, List<Node> operands, boolean hasReceiver) {
      List<MethodFlow> callees = program.callees(call);

      if (hasReceiver && !callees.isEmpty()) {
        use(operands.get(0));
      }
      for (MethodFlow callee : callees) {
        pass(operands, callee);
        graph.flow(runs, callee.entry, Edge.CONTROL);
        graph.flow(entry, callee.entry, Edge.CONTROL);
        graph.flow(callee.result, value, Edge.COPY);
      }
      if (program.mayBeReady(call)) {
        callReady(call, operands, hasReceiver);
      }
    }

    private void callReady(MethodInsnNode call, List<Node> operands, boolean hasReceiver) {
      Role role = program.roleOf(call);
      if (hasReceiver && call.owner.endsWith("Array") && operands.size() > 1) {
        use(operands.get(1)); // An index, or a length.
      }
      if (role == Role.STORE || role == Role.LOAD || role == Role.UPDATE) {
        use(operands.get(0));
      }
      switch (role) {
        case FUNCTION, SOURCE -> {
          operands.forEach(one -> graph.read(one, value));
          value.changes = role == Role.SOURCE;
          if (role == Role.SOURCE && hasReceiver) {
            graph.flow(runs, graph.contents(operands.get(0)), Edge.CONTROL);
          }
        }
        case UPDATE -> {
          Node sum = new Node();
          operands.forEach(one -> graph.read(one, sum));
          assign(sum, graph.contents(operands.get(0)));
          boolean chains = Type.getReturnType(call.desc).getSort() == Type.OBJECT;
          graph.flow(chains ? operands.get(0) : graph.contents(operands.get(0)), value, Edge.COPY);
        }
        case STORE ->
            operands.stream().skip(1).forEach(one -> assign(one, graph.contents(operands.get(0))));
        case LOAD -> graph.flow(graph.contents(operands.get(0)), value, Edge.COPY);
        case OUTPUT -> {}
        case STEP -> affect(Influence.STEPS);
        case INTERRUPTED -> {
          affect(Influence.ALL);
          graph.flow(runs, value, Edge.CHOICE);
        }
        case UNKNOWN -> unknown(operands);
      }
    }

    private void dynamic(InvokeDynamicInsnNode call, List<Node> operands) {
      MethodFlow lambda = program.lambda(call);
      if (lambda != null) {
        pass(operands, lambda);

        lambda.parameters.stream().skip(operands.size()).forEach(graph::escape);
      } else if (call.name.startsWith("makeConcat")) {
        operands.forEach(one -> graph.read(one, value));
      } else {
        unknown(operands);
        for (Object argument : call.bsmArgs) {
          if (argument instanceof Handle field && field.getTag() == Opcodes.H_GETFIELD) {
            program.expose(program.field(field.getOwner(), field.getName(), field.getDesc()));
          }
        }
      }
    }

    private void unknown(List<Node> operands) {
      affect(Influence.ALL);
      operands.forEach(program::expose);
      graph.escape(value);
      value.changes = true;
      graph.flow(new Node(), value, Edge.COMPUTATION);
    }

    private void pass(List<Node> operands, MethodFlow callee) {
      for (int i = 0; i < Math.min(operands.size(), callee.parameters.size()); i++) {
        graph.flow(operands.get(i), callee.parameters.get(i), Edge.COPY);
      }
    }

    private void assign(Node from, Node variable) {
      boolean first =
          store == Edge.SETUP
              || (instruction instanceof MethodInsnNode call && call.name.equals("<init>"));
      graph.flow(from, variable, first ? Edge.SETUP : Edge.COPY);
      graph.flow(runs, variable, Edge.CONTROL);
      graph.flow(entry, variable, Edge.CONTROL);
      if (!first) {
        graph.change(variable);
      }
    }

    /** Whether the instruction runs has this influence. */
    private void affect(Influence influence) {
      graph.demand(runs, influence);
      graph.demand(entry, influence);
    }

    /** The operand decides what is accessed, or whether the instruction throws. */
    private void use(Node operand) {
      affect(Influence.STEPS);
      graph.demand(operand, Influence.ALL);
    }

    private Node operand(int fromTop) {
      return merge(frame.getStack(frame.getStackSize() - 1 - fromTop));
    }

    private List<Node> operands(int count) {
      return IntStream.range(0, count).mapToObj(i -> operand(count - 1 - i)).toList();
    }
  }

  /** Finds the instructions that each value may come from. */
  private final class Sources extends SourceInterpreter {
    Sources() {
      super(Opcodes.ASM9);
    }

    @Override
    public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
      AbstractInsnNode standIn = new InsnNode(Opcodes.NOP);
      parameters.add(valueOf(standIn));
      return new SourceValue(type.getSize(), standIn);
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
      return instruction instanceof VarInsnNode ? super.copyOperation(instruction, value) : value;
    }
  }
}
