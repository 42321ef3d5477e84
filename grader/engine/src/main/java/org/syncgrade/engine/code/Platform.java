package org.syncgrade.engine.code;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.syncgrade.api.Mutex;

/** The classes that a program finds ready: the JDK's and the supplied ones. None is loaded. */
public final class Platform {
  public static final String API = "org/syncgrade/api/";

  private static final Pattern RESERVED =
      Pattern.compile("(java|org/syncgrade/(api|app|assignments|checks|engine|judge))/.*");
  private static final Set<String> JDK_PACKAGES =
      ModuleFinder.ofSystem().findAll().stream()
          .flatMap(module -> module.descriptor().packages().stream())
          .map(name -> name.replace('.', '/'))
          .collect(Collectors.toUnmodifiableSet());
  private static final Map<String, Optional<ClassNode>> OUTLINES = new ConcurrentHashMap<>();

  private Platform() {}

  /** Tells whether one ready class is another or inherits from it. Both are given by full name. */
  public static boolean isSubtype(String type, String ancestor) {
    return new Hierarchy(Map.of()).isSubtype(type.replace('.', '/'), ancestor.replace('.', '/'));
  }

  /** Tells whether a class of this name could pass for one of the JDK's or the grader's. */
  public static boolean reserves(String name) {
    return RESERVED.matcher(name).matches() || JDK_PACKAGES.contains(packageOf(name));
  }

  public static String packageOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('/')));
  }

  /** Returns the declarations of a class, without its code. */
  public static Optional<ClassNode> outline(String name) {
    boolean ready = name.startsWith(API) || JDK_PACKAGES.contains(packageOf(name));
    return ready ? OUTLINES.computeIfAbsent(name, Platform::read) : Optional.empty();
  }

  private static Optional<ClassNode> read(String name) {
    try (InputStream in = Mutex.class.getClassLoader().getResourceAsStream(name + ".class")) {
      if (in == null) {
        return Optional.empty();
      }
      byte[] file = in.readAllBytes();
      file[7] = Opcodes.V17; // The major version: ASM refuses a JDK that is newer than itself.
      ClassNode outline = new ClassNode();
      new ClassReader(file).accept(outline, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
      return Optional.of(outline);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
