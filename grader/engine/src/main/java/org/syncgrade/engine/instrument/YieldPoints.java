package org.syncgrade.engine.instrument;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.ClassFileVersion;
import net.bytebuddy.asm.AsmVisitorWrapper;
import net.bytebuddy.description.field.FieldDescription;
import net.bytebuddy.description.field.FieldList;
import net.bytebuddy.description.method.MethodList;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.ClassFileLocator;
import net.bytebuddy.dynamic.scaffold.TypeValidation;
import net.bytebuddy.implementation.Implementation;
import net.bytebuddy.pool.TypePool;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;

/** Has Byte Buddy pass every method of a program through a {@link YieldPointVisitor}. */
final class YieldPoints extends AsmVisitorWrapper.AbstractBase {
  private static final ByteBuddy BYTE_BUDDY =
      new ByteBuddy(ClassFileVersion.JAVA_V17)
          .with(TypeValidation.DISABLED)
          .with(Implementation.Context.Disabled.Factory.INSTANCE);

  /**
   * The method that is being visited.
   *
   * @param declarations the program as the student wrote it, where static fields are still final
   * @param firstFreeLocal from where on the visitor may keep values of its own
   */
  record Place(Hierarchy declarations, int firstFreeLocal) {}

  private final Hierarchy declarations;
  private final Hierarchy current;
  private final BiFunction<MethodVisitor, Place, YieldPointVisitor> visitors;

  private YieldPoints(
      Hierarchy declarations,
      Hierarchy current,
      BiFunction<MethodVisitor, Place, YieldPointVisitor> visitors) {
    this.declarations = declarations;
    this.current = current;
    this.visitors = visitors;
  }

  /** Returns the classes with yield points, and without stack map frames. */
  static ClassSet inject(
      List<ClassNode> classes,
      Hierarchy declarations,
      BiFunction<MethodVisitor, Place, YieldPointVisitor> visitors) {
    YieldPoints wrapper = new YieldPoints(declarations, Rewriting.hierarchyOf(classes), visitors);
    Map<String, byte[]> files = new TreeMap<>(ClassFiles.asTheyAre(classes).files());
    Map<String, byte[]> byJavaName = new HashMap<>();
    files.forEach((name, file) -> byJavaName.put(name.replace('/', '.'), file));
    ClassFileLocator locator =
        new ClassFileLocator.Compound(
            new ClassFileLocator.Simple(byJavaName),
            ClassFileLocator.ForClassLoader.of(YieldPoints.class.getClassLoader()));
    TypePool pool = TypePool.Default.WithLazyResolution.of(locator);
    files.replaceAll(
        (name, file) ->
            name.equals(Rewriting.STATICS) || Library.yieldsOnlyAtSteps(name)
                ? file
                : BYTE_BUDDY
                    .decorate(pool.describe(name.replace('/', '.')).resolve(), locator)
                    .visit(wrapper)
                    .make(pool)
                    .getBytes());
    return ClassSet.of(files);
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
    return new ClassVisitor(Opcodes.ASM9, next) {
      @Override
      public MethodVisitor visitMethod(
          int access,
          String name,
          String descriptor,
          @Nullable String signature,
          String @Nullable [] exceptions) {
        MethodNode method =
            current.method(new Member(type.getInternalName(), name, descriptor)).orElseThrow();
        return visitors.apply(
            super.visitMethod(access, name, descriptor, signature, exceptions),
            new Place(declarations, method.maxLocals));
      }
    };
  }
}
