package org.syncgrade.engine.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/**
 * The class files of one program.
 *
 * @param files the bytes of each class by its internal name, such as {@code hw/Lock$Node}
 */
public record ClassSet(SortedMap<String, byte[]> files) {
  /** Keeps the classes in the order of their names, so that all that follows is repeatable. */
  public static ClassSet of(Map<String, byte[]> files) {
    return new ClassSet(Collections.unmodifiableSortedMap(new TreeMap<>(files)));
  }

  /** Keeps whatever stack map frames the trees have. */
  public static ClassSet write(Collection<ClassNode> classes) {
    return write(classes, () -> new ClassWriter(ClassWriter.COMPUTE_MAXS));
  }

  private static ClassSet write(Collection<ClassNode> classes, Supplier<ClassWriter> writers) {
    Map<String, byte[]> files = new TreeMap<>();
    for (ClassNode type : classes) {
      ClassWriter writer = writers.get();
      type.accept(writer);
      files.put(type.name, writer.toByteArray());
    }
    return of(files);
  }

  /** Computes the stack map frames, without loading any class. */
  public static ClassSet writeWithFrames(List<ClassNode> classes, Hierarchy hierarchy) {
    return write(
        classes,
        () ->
            new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
              @Override
              protected String getCommonSuperClass(String one, String other) {
                return hierarchy.commonSupertype(one, other);
              }
            });
  }

  /** Parses every class. The trees are the caller's to change. */
  public List<ClassNode> parse(int readerFlags) {
    List<ClassNode> classes = new ArrayList<>();
    files.values().forEach(file -> classes.add(parse(file, readerFlags)));
    return classes;
  }

  static ClassNode parse(byte[] file, int readerFlags) {
    ClassNode type = new ClassNode();
    new ClassReader(file).accept(type, readerFlags);
    return type;
  }
}
