package org.syncgrade.app.worker.compile;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.judge.request.Solution;

/** Starts a {@code main} that is not static or has no parameters, as Java 25 does (JLS 12.1.4). */
public final class Launcher {
  private static final String WITH_ARGUMENTS = "([Ljava/lang/String;)V";

  private Launcher() {}

  /** Returns the same program, whose main class has a {@code static void main(String[])}. */
  public static Solution around(Solution program) {
    Map<String, byte[]> files = new TreeMap<>(program.classes().files());
    List<ClassNode> ancestry = ancestry(program.className(), files).toList();
    ClassNode type = ancestry.get(0);
    Optional<MethodNode> main =
        ancestry.stream()
            .flatMap(it -> it.methods.stream())
            .filter(it -> it.name.equals("main"))
            .filter(it -> isClassic(it) || (it.access & ACC_PRIVATE) == 0)
            .filter(it -> it.desc.equals(WITH_ARGUMENTS) || it.desc.equals("()V"))
            .min(Comparator.comparing(it -> !it.desc.equals(WITH_ARGUMENTS)));
    if (main.isEmpty() || isClassic(main.get())) {
      return program;
    }
    String name = type.name + "$$Launcher";
    files.put(name, launcher(name, type, main.get()));
    return new Solution(ClassSet.of(files), name);
  }

  /** Returns a class of the program, and then its supertypes in the program. */
  private static Stream<ClassNode> ancestry(String name, Map<String, byte[]> files) {
    if (!files.containsKey(name)) {
      return Stream.empty();
    }
    ClassNode type = new ClassNode();
    new ClassReader(files.get(name)).accept(type, 0);
    return Stream.concat(
        Stream.of(type),
        Stream.concat(Stream.of(type.superName), type.interfaces.stream())
            .flatMap(parent -> ancestry(parent, files)));
  }

  private static boolean isClassic(MethodNode main) {
    return (main.access & ACC_STATIC) != 0 && main.desc.equals(WITH_ARGUMENTS);
  }

  private static byte[] launcher(String name, ClassNode type, MethodNode main) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(Opcodes.V17, ACC_PUBLIC | ACC_SYNTHETIC, name, null, "java/lang/Object", null);
    writer.visitSource(type.sourceFile, null);
    InstructionAdapter code =
        new InstructionAdapter(
            writer.visitMethod(ACC_PUBLIC | ACC_STATIC, "main", WITH_ARGUMENTS, null, null));
    Label start = new Label();
    code.mark(start);
    code.visitLineNumber(firstLine(main), start);
    boolean isStatic = (main.access & ACC_STATIC) != 0;
    if (!isStatic) {
      code.anew(Type.getObjectType(type.name));
      code.dup();
      code.invokespecial(type.name, "<init>", "()V", false);
    }
    if (main.desc.equals(WITH_ARGUMENTS)) {
      code.load(0, InstructionAdapter.OBJECT_TYPE);
    }
    code.visitMethodInsn(
        isStatic ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL,
        type.name,
        "main",
        main.desc,
        (type.access & Opcodes.ACC_INTERFACE) != 0);
    code.areturn(Type.VOID_TYPE);
    code.visitMaxs(0, 0);
    return writer.toByteArray();
  }

  private static int firstLine(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof LineNumberNode number) {
        return number.line;
      }
    }
    return 1;
  }
}
