package org.syncgrade.engine.instrument;

import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.code.Hierarchy;

/** Writes class trees back to bytes. */
final class ClassFiles {
  private ClassFiles() {}

  /** Keeps whatever stack map frames the trees have. */
  static ClassSet asTheyAre(List<ClassNode> classes) {
    return write(classes, () -> new ClassWriter(ClassWriter.COMPUTE_MAXS));
  }

  /** Computes the stack map frames, without loading any class. */
  static ClassSet withFrames(List<ClassNode> classes, Hierarchy hierarchy) {
    return write(
        classes,
        () ->
            new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
              @Override
              protected String getCommonSuperClass(String one, String other) {
                return commonSupertype(one, other, hierarchy);
              }
            });
  }

  private static String commonSupertype(String one, String other, Hierarchy hierarchy) {
    if (hierarchy.isSubtype(one, other)) {
      return other;
    }
    if (hierarchy.isSubtype(other, one)) {
      return one;
    }
    // Restoring a variable casts it to this type, so it must be public.
    return hierarchy.ancestry(one).stream()
        .filter(type -> !hierarchy.isInterface(type) && hierarchy.isSubtype(other, type))
        .filter(type -> hierarchy.find(type).filter(c -> Modifier.isPublic(c.access)).isPresent())
        .findFirst()
        .orElse("java/lang/Object");
  }

  private static ClassSet write(List<ClassNode> classes, Supplier<ClassWriter> writers) {
    Map<String, byte[]> files = new HashMap<>();
    for (ClassNode type : classes) {
      ClassWriter writer = writers.get();
      type.accept(writer);
      files.put(type.name, writer.toByteArray());
    }
    return ClassSet.of(files);
  }
}
