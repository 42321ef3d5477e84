package org.syncgrade.engine.code;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** The classes that a program finds ready: the JDK's and the supplied ones. None is loaded. */
public final class Platform {
  public static final String OBJECT = "java/lang/Object";
  public static final String THREAD = "java/lang/Thread";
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
    return new Hierarchy(List.of()).isSubtype(type.replace('.', '/'), ancestor.replace('.', '/'));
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
    int flags = ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG;
    return ready ? OUTLINES.computeIfAbsent(name, key -> read(key, flags)) : Optional.empty();
  }

  /** Parses a class of the JDK, or one on the grader's class path. */
  public static Optional<ClassNode> read(String name, int readerFlags) {
    try (InputStream in = Platform.class.getClassLoader().getResourceAsStream(name + ".class")) {
      if (in == null) {
        return Optional.empty();
      }
      byte[] file = in.readAllBytes();
      file[7] = (byte) Math.min(file[7], Opcodes.V17); // ASM refuses a version newer than itself.
      return Optional.of(ClassSet.parse(file, readerFlags));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
