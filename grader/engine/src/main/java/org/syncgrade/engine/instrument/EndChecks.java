package org.syncgrade.engine.instrument;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;

/**
 * Finds out whether a program tests what it has read for the end of the input: a line for null, a
 * count or a character for -1. The value is followed through variables, fields, parameters and
 * results, with no regard for the order of statements.
 */
final class EndChecks extends SourceInterpreter {
  private static final Pattern TESTS_FOR_NULL =
      Pattern.compile(
          "java/util/(Objects\\.(isNull|nonNull|requireNonNullElse.*|toString)|Optional\\.ofNullable)");
  private static final String TESTED = "tested";
  private static final String USED = "used";

  private final Hierarchy types;

  /** Where each value goes. A value is its instruction, or the name of a field or a parameter. */
  private final Map<Object, Set<Object>> flows = new HashMap<>();

  private String method = "";
  private int parameter;

  EndChecks(List<ClassNode> classes, Hierarchy types) {
    super(Opcodes.ASM9);
    this.types = types;
    for (ClassNode type : classes) {
      for (MethodNode code : Library.contains(type.name) ? List.<MethodNode>of() : type.methods) {
        method = code.name + code.desc;
        parameter = (code.access & Opcodes.ACC_STATIC) == 0 ? 0 : 1;
        try {
          new Analyzer<>(this).analyzeAndComputeMaxs(type.name, code);
        } catch (AnalyzerException e) {
          throw new IllegalStateException("cannot follow the values of " + code.name, e);
        }
      }
    }
  }

  /** Tells whether the result of a call is tested, or else is of no use to the program. */
  boolean copesWithEnd(MethodInsnNode read) {
    Set<Object> reached = new HashSet<>();
    Deque<Object> open = new ArrayDeque<>(List.of(read));
    while (!open.isEmpty()) {
      flows.getOrDefault(open.remove(), Set.of()).stream().filter(reached::add).forEach(open::add);
    }
    return reached.contains(TESTED) || !reached.contains(USED);
  }

  @Override
  public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
    AbstractInsnNode name = new LdcInsnNode(method);
    flow(method + parameter++, name);
    return new SourceValue(type.getSize(), name);
  }

  @Override
  public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
    return value;
  }

  @Override
  public SourceValue newOperation(AbstractInsnNode instruction) {
    if (instruction instanceof FieldInsnNode field) {
      flow(field.name + field.desc, field);
    }
    return super.newOperation(instruction);
  }

  @Override
  public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
    int opcode = instruction.getOpcode();
    if (opcode == Opcodes.GETFIELD && instruction instanceof FieldInsnNode field) {
      flow(field.name + field.desc, field);
    }
    flowAll(value, destination(instruction));
    return super.unaryOperation(instruction, value);
  }

  @Override
  public SourceValue binaryOperation(
      AbstractInsnNode instruction, SourceValue one, SourceValue other) {
    int opcode = instruction.getOpcode();
    boolean equates = opcode == Opcodes.IF_ICMPEQ || opcode == Opcodes.IF_ICMPNE;
    boolean withCharacter = equates && (isCharacter(one) || isCharacter(other));
    flowAll(one, withCharacter || opcode == Opcodes.PUTFIELD ? USED : destination(instruction));
    flowAll(other, withCharacter ? USED : destination(instruction));
    return super.binaryOperation(instruction, one, other);
  }

  @Override
  public SourceValue ternaryOperation(
      AbstractInsnNode instruction, SourceValue array, SourceValue index, SourceValue value) {
    flowAll(index, USED);
    flowAll(value, USED);
    return super.ternaryOperation(instruction, array, index, value);
  }

  @Override
  public SourceValue naryOperation(
      AbstractInsnNode instruction, List<? extends SourceValue> values) {
    if (instruction instanceof MethodInsnNode call) {
      boolean own =
          types.isOwn(types.resolve(Member.of(call)).owner()) && !Library.contains(call.owner);
      int first = call.getOpcode() == Opcodes.INVOKESTATIC ? 1 : 0;
      boolean tests = TESTS_FOR_NULL.matcher(call.owner + '.' + call.name).matches();
      for (int i = 0; i < values.size() && !call.owner.contains("/engine/runtime/"); i++) {
        flowAll(values.get(i), own ? call.name + call.desc + (first + i) : tests ? TESTED : USED);
      }
      if (own) {
        flow(call.name + call.desc, call);
      }
    } else {
      values.forEach(value -> flowAll(value, USED));
    }
    return super.naryOperation(instruction, values);
  }

  private Object destination(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof FieldInsnNode field && opcode != Opcodes.GETFIELD) {
      return field.name + field.desc;
    } else if (instruction instanceof LookupSwitchInsnNode cases) {
      return cases.keys.contains(-1) ? TESTED : USED;
    } else if (instruction instanceof TableSwitchInsnNode cases) {
      return cases.min < 0 ? TESTED : USED;
    } else if (opcode == Opcodes.IRETURN || opcode == Opcodes.ARETURN) {
      // What a lambda returns goes where it cannot be followed, as into
      // takeWhile(Objects::nonNull).
      return method.startsWith("lambda$") ? TESTED : method;
    }
    return switch (opcode) {
      case Opcodes.CHECKCAST, Opcodes.I2B, Opcodes.I2C, Opcodes.I2S -> instruction;
      case Opcodes.IFNULL, Opcodes.IFNONNULL, Opcodes.INSTANCEOF -> TESTED;
      default -> opcode >= Opcodes.IFEQ && opcode <= Opcodes.IF_ICMPLE ? TESTED : USED;
    };
  }

  private static boolean isCharacter(SourceValue value) {
    return value.insns.stream()
        .allMatch(made -> made instanceof IntInsnNode push && push.operand > 0);
  }

  private void flowAll(SourceValue value, Object to) {
    value.insns.forEach(made -> flow(made, to));
  }

  private void flow(Object from, Object to) {
    flows.computeIfAbsent(from, unused -> new HashSet<>()).add(to);
  }
}
