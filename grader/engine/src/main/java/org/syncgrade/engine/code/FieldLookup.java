package org.syncgrade.engine.code;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * A call of {@code findVarHandle} or {@code findStaticVarHandle}, which reaches a field by name.
 *
 * @param owner the class that it looks in, or null if that is no constant
 * @param name the field that it looks for, or null if that is no constant
 */
public record FieldLookup(
    Instruction<MethodInsnNode> at, @Nullable String owner, @Nullable String name) {
  /** Tells whether a call is one, before or after it has been given its stub. */
  public static boolean isOne(MethodInsnNode call) {
    return (call.name.equals("findVarHandle") || call.name.equals("findStaticVarHandle"))
        && call.owner.matches("java/lang/invoke/.*|org/syncgrade/engine/runtime/.*");
  }

  /** Lists those of some classes. */
  public static List<FieldLookup> in(List<ClassNode> classes) {
    return Instruction.callsIn(classes).stream()
        .filter(at -> isOne(at.node()))
        .map(FieldLookup::of)
        .toList();
  }

  /** Works out the operands of such a call. */
  public static FieldLookup of(Instruction<MethodInsnNode> at) {
    Frame<SourceValue> frame = frameAt(at);
    return new FieldLookup(
        at,
        constant(frame, 2) instanceof Type type ? type.getInternalName() : null,
        constant(frame, 1) instanceof String text ? text : null);
  }

  /** Tells whether it looks for a static field. */
  public boolean isStatic() {
    return at.node().name.equals("findStaticVarHandle");
  }

  /** Returns the fields of the program that it may find. */
  public List<Member> ownFields(Hierarchy types) {
    return fields(types).stream().filter(field -> types.isOwn(field.owner())).toList();
  }

  /** Tells whether its constants show that it asks for a field that is not the program's. */
  public boolean reachesOutside(Hierarchy types) {
    return owner != null
        && (!types.isOwn(owner)
            || (name != null && ownFields(types).isEmpty() && !fields(types).isEmpty()));
  }

  private List<Member> fields(Hierarchy types) {
    List<Member> found = new ArrayList<>();
    for (String type : owner == null ? types.ownNames() : types.ancestry(owner)) {
      for (FieldNode field : types.find(type).map(node -> node.fields).orElse(List.of())) {
        if (Modifier.isStatic(field.access) == isStatic()
            && (name == null || name.equals(field.name))) {
          found.add(new Member(type, field.name, field.desc));
        }
      }
    }
    return found;
  }

  private static @Nullable Object constant(@Nullable Frame<SourceValue> frame, int fromTop) {
    if (frame == null) {
      return null;
    }
    SourceValue value = frame.getStack(frame.getStackSize() - 1 - fromTop);
    return value.insns.size() == 1 && value.insns.iterator().next() instanceof LdcInsnNode load
        ? load.cst
        : null;
  }

  private static @Nullable Frame<SourceValue> frameAt(Instruction<MethodInsnNode> at) {
    MethodNode method = at.method();
    int locals = method.maxLocals;
    try {
      return new Analyzer<>(new Origins())
          .analyzeAndComputeMaxs(at.type().name, method)[method.instructions.indexOf(at.node())];
    } catch (AnalyzerException e) {
      throw new IllegalStateException("cannot analyse " + at.type().name + '.' + method.name, e);
    } finally {
      method.maxLocals = locals; // Rewriting keeps its own variables from there on.
    }
  }

  /** Follows values through local variables. */
  private static final class Origins extends SourceInterpreter {
    Origins() {
      super(Opcodes.ASM9);
    }

    @Override
    public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
      return new SourceValue(type.getSize(), new InsnNode(Opcodes.NOP));
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
      return value;
    }
  }
}
