package org.syncgrade.engine.code;

import java.util.function.UnaryOperator;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/** Gives classes other names, wherever they are mentioned. */
public final class Renaming extends Remapper {
  private final UnaryOperator<String> names;

  public Renaming(UnaryOperator<String> names) {
    super(Opcodes.ASM9);
    this.names = names;
  }

  @Override
  public String map(String name) {
    return names.apply(name);
  }

  public ClassNode copy(ClassNode type) {
    ClassNode copy = new ClassNode();
    type.accept(new ClassRemapper(copy, this));
    return copy;
  }
}
