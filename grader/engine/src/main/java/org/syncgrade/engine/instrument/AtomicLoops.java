package org.syncgrade.engine.instrument;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.jdk.JdkTable;

/**
 * Spells out {@code updateAndGet} and its kin, so that other threads can come in between.
 *
 * <pre>
 * do { old = atomic.get(); next = function.apply(old); } while (!atomic.compareAndSet(old, next));
 * </pre>
 */
final class AtomicLoops {
  private AtomicLoops() {}

  static void expand(MethodNode method, Hierarchy hierarchy) {
    int firstFree = method.maxLocals;
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof MethodInsnNode call) {
        Member declared = hierarchy.resolve(new Member(call.owner, call.name, call.desc));
        if (String.valueOf(JdkTable.ORDER.of(declared)).endsWith("loop")) {
          MethodNode loop = new MethodNode();
          int end = write(new InstructionAdapter(loop), declared, firstFree);
          method.maxLocals = Math.max(method.maxLocals, end);
          method.instructions.insert(call, loop.instructions);
          method.instructions.remove(call);
        }
      }
    }
  }

  /** Returns the first local that the loop leaves free. */
  private static int write(InstructionAdapter out, Member called, int firstFree) {
    Type value = Type.getReturnType(called.descriptor());
    Type[] arguments = Type.getArgumentTypes(called.descriptor());
    Type atomic = Type.getObjectType(called.owner());
    List<Type> types =
        Stream.of(List.of(atomic), List.of(arguments), List.of(value, value))
            .flatMap(List::stream)
            .toList();
    Locals locals = new Locals(out, types, firstFree);
    int function = arguments.length;
    int old = function + 1;
    int next = function + 2;
    boolean accumulates = called.name().contains("ccumulate");
    // The atomic itself, and then the index or the object whose field it updates.
    int place = function - (accumulates ? 1 : 0);
    Type[] where = Arrays.copyOf(arguments, place - 1);
    locals.store(0, old);
    Label again = new Label();
    out.mark(again);
    locals.load(0, place);
    out.invokevirtual(called.owner(), "get", Type.getMethodDescriptor(value, where), false);
    locals.store(old, next);
    locals.load(function, next);
    locals.load(place, function);
    out.invokeinterface(
        types.get(function).getInternalName(),
        value.getSort() == Type.INT
            ? "applyAsInt"
            : value.getSort() == Type.LONG ? "applyAsLong" : "apply",
        "(" + value + (accumulates ? value : "") + ")" + value);
    locals.store(next, next + 1);
    locals.load(0, place);
    locals.load(old, next + 1);
    String compare = Type.getMethodDescriptor(Type.BOOLEAN_TYPE, where);
    out.invokevirtual(
        called.owner(), "compareAndSet", compare.replace(")", "" + value + value + ")"), false);
    out.ifeq(again);
    int result = called.name().startsWith("get") ? old : next;
    locals.load(result, result + 1);
    return locals.of(types.size());
  }
}
