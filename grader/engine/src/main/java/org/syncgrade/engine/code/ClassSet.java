package org.syncgrade.engine.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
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

  /** Parses every class. The trees are the caller's to change. */
  public List<ClassNode> parse(int readerFlags) {
    List<ClassNode> classes = new ArrayList<>();
    for (byte[] file : files.values()) {
      ClassNode node = new ClassNode();
      new ClassReader(file).accept(node, readerFlags);
      classes.add(node);
    }
    return classes;
  }
}
