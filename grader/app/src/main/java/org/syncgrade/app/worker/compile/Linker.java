package org.syncgrade.app.worker.compile;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.instrument.MethodReferences;

/** Joins what the compiler wrote with the course's library, in the one form that is judged. */
final class Linker {
  private static final String IO = "java/lang/IO";

  private Linker() {}

  static ClassSet link(MemoryFiles compiled, Map<String, byte[]> library) {
    Map<String, byte[]> classes = new TreeMap<>(library);
    classes.keySet().removeIf(LoggingCalls::isLogging);
    classes.putAll(compiled.classes());
    Predicate<String> logging = name -> LoggingCalls.isLogging(name) && !classes.containsKey(name);
    Map<String, byte[]> linked = new TreeMap<>();
    classes.forEach(
        (name, bytes) -> linked.put(name, link(bytes, compiled.origins().get(name), logging)));
    return ClassSet.of(linked);
  }

  private static byte[] link(byte[] bytes, @Nullable SourceFile origin, Predicate<String> logging) {
    // The major version: the readers of class files refuse a JDK that is newer than themselves.
    bytes[7] = (byte) Math.min(bytes[7], Opcodes.V17);
    ClassNode type = new ClassNode();
    // Without lines of its own, a failed assertion is reported at the student's.
    boolean hidden = origin != null && JunitAssertions.isOne(origin);
    new ClassReader(bytes).accept(type, hidden ? ClassReader.SKIP_DEBUG : 0);
    if (origin != null) {
      type.sourceFile = origin.fileName();
    }
    PatternSwitches.spellOut(type);
    MethodReferences.expand(List.of(type), logging.or(IO::equals));
    printThroughSystemOut(type);
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    LoggingCalls.asPrinting(type, logging).accept(writer);
    return writer.toByteArray();
  }

  /** {@code IO.println} is defined as {@code System.out.println}, and so must race like it. */
  private static void printThroughSystemOut(ClassNode type) {
    for (Instruction<MethodInsnNode> at : Instruction.callsIn(List.of(type))) {
      MethodInsnNode call = at.node();
      if (call.owner.equals(IO) && call.name.startsWith("print")) {
        InsnList code = at.method().instructions;
        code.insertBefore(
            call,
            new FieldInsnNode(
                Opcodes.GETSTATIC, "java/lang/System", "out", "Ljava/io/PrintStream;"));
        code.insertBefore(call, new InsnNode(call.desc.equals("()V") ? Opcodes.NOP : Opcodes.SWAP));
        call.setOpcode(Opcodes.INVOKEVIRTUAL);
        call.owner = "java/io/PrintStream";
      }
    }
  }
}
