package org.syncgrade.engine.instrument;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.LabelNode;
import org.syncgrade.engine.code.Assembler;
import org.syncgrade.engine.code.Local;
import org.syncgrade.engine.code.Member;

/**
 * Spells out {@code updateAndGet} and its kin, so that other threads can come in between.
 *
 * <pre>
 * do { old = atomic.get(); next = function.apply(old); } while (!atomic.compareAndSet(old, next));
 * </pre>
 */
final class AtomicLoops {
  private AtomicLoops() {}

  static void expand(Assembler code, Member called) {
    Type value = Type.getReturnType(called.descriptor());
    List<Type> types = new ArrayList<>(List.of(Type.getObjectType(called.owner())));
    Collections.addAll(types, Type.getArgumentTypes(called.descriptor()));
    int operands = types.size();
    Collections.addAll(types, value, value);
    List<Local> locals = Local.from(code.method().maxLocals, types);
    Local function = locals.get(operands - 1);
    Local old = locals.get(operands);
    Local next = locals.get(operands + 1);
    boolean accumulates = called.name().contains("ccumulate");
    // The atomic itself, and then the index or the object whose field it updates.
    List<Local> place = locals.subList(0, operands - (accumulates ? 2 : 1));
    String where = place.size() > 1 ? "(" + types.get(1) : "(";
    String apply =
        value.getSort() == Type.OBJECT
            ? "apply"
            : value.getSize() == 1 ? "applyAsInt" : "applyAsLong";
    String applied = "(" + value + (accumulates ? value : "") + ")" + value;

    LabelNode again = new LabelNode();
    code.store(locals.subList(0, operands)).add(again).load(place);
    code.invoke(Opcodes.INVOKEVIRTUAL, called.owner(), "get", where + ")" + value).store(old);
    code.load(function).load(old).load(locals.subList(place.size(), operands - 1));
    code.invoke(Opcodes.INVOKEINTERFACE, function.type().getInternalName(), apply, applied);
    code.store(next).load(place).load(old).load(next);
    code.invoke(
        Opcodes.INVOKEVIRTUAL, called.owner(), "compareAndSet", where + value + value + ")Z");
    code.jump(Opcodes.IFEQ, again).load(called.name().startsWith("get") ? old : next);
  }
}
