package org.syncgrade.engine.instrument;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.ClassFileVersion;
import net.bytebuddy.asm.AsmVisitorWrapper;
import net.bytebuddy.description.field.FieldDescription;
import net.bytebuddy.description.field.FieldList;
import net.bytebuddy.description.method.MethodList;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.ClassFileLocator;
import net.bytebuddy.dynamic.scaffold.MethodGraph;
import net.bytebuddy.dynamic.scaffold.TypeValidation;
import net.bytebuddy.implementation.Implementation;
import net.bytebuddy.pool.TypePool;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.RealThreads;

/** Has Byte Buddy pass every instruction of a program to an injector of yield points. */
final class YieldPoints extends AsmVisitorWrapper.AbstractBase {
  private static final ByteBuddy BYTE_BUDDY =
      new ByteBuddy(ClassFileVersion.JAVA_V17)
          .with(TypeValidation.DISABLED)
          .with(MethodGraph.Empty.INSTANCE)
          .with(Implementation.Context.Disabled.Factory.INSTANCE);

  private final Consumer<Instruction<?>> injector;

  private YieldPoints(Consumer<Instruction<?>> injector) {
    this.injector = injector;
  }

  /** Returns copies with yield points. An injector may use the locals past a method's own. */
  static List<ClassNode> inject(List<ClassNode> classes, Consumer<Instruction<?>> injector) {
    Map<String, byte[]> files = new TreeMap<>(ClassSet.write(classes).files());
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      if (!file.getKey().equals(Program.STATICS) && !Library.yieldsOnlyAtSteps(file.getKey())) {
        String name = file.getKey().replace('/', '.');
        ClassFileLocator locator = ClassFileLocator.Simple.of(name, file.getValue());
        TypePool pool = TypePool.Default.WithLazyResolution.of(locator);
        var builder = BYTE_BUDDY.decorate(pool.describe(name).resolve(), locator);
        file.setValue(builder.visit(new YieldPoints(injector)).make(pool).getBytes());
      }
    }
    return ClassSet.of(files).parse(0);
  }

  /** The injector for real threads. It skips laps: a loop that waits reads shared memory. */
  static void yieldRealThread(Instruction<?> at, Hierarchy declarations) {
    boolean yields = at.opcode() == Opcodes.MONITORENTER || accessesElement(at.opcode());
    if (at.node() instanceof FieldInsnNode field) {
      yields = variable(field, declarations).isPresent();
    } else if (at.node() instanceof MethodInsnNode call) {
      String declarer = declarations.resolve(Member.of(call)).owner();
      yields =
          declarer.startsWith("java/util/")
              || declarer.endsWith("/VarHandle")
              || Substitutes.isModelled(declarer);
    }
    if (yields) {
      at.before().call(RealThreads.class, "yieldPoint");
    }
  }

  /**
   * Returns the field of an access, if it is the program's own and not final.
   *
   * @param declarations the program as the student wrote it, where static fields are still final
   */
  static Optional<FieldNode> variable(FieldInsnNode access, Hierarchy declarations) {
    Member field = declarations.resolve(Member.of(access));
    return declarations
        .field(field)
        .filter(node -> declarations.isOwn(field.owner()) && !Modifier.isFinal(node.access));
  }

  static boolean accessesElement(int opcode) {
    return (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD)
        || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE);
  }

  @Override
  public int mergeWriter(int flags) {
    return flags | ClassWriter.COMPUTE_MAXS;
  }

  @Override
  public ClassVisitor wrap(
      TypeDescription type,
      ClassVisitor next,
      Implementation.Context context,
      TypePool pool,
      FieldList<FieldDescription.InDefinedShape> fields,
      MethodList<?> methods,
      int writerFlags,
      int readerFlags) {
    return new ClassNode(Opcodes.ASM9) {
      @Override
      public void visitEnd() {
        Instruction.in(List.of(this), AbstractInsnNode.class).forEach(injector);
        accept(next);
      }
    };
  }
}
