package org.syncgrade.judge.crosscheck;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.tree.ClassNode;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Scenario;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.code.Renaming;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.judge.request.Solution;

/**
 * A solution on the application class path, in a package that no other has had. Lincheck caches
 * classes by name, so with a student's own names the second {@code Peterson} would get the verdict
 * of the first.
 */
final class Installed implements AutoCloseable {
  private static final AtomicInteger COUNT = new AtomicInteger();
  private static final int LONGEST_NAME = 60;
  private static final Pattern RENAMED = Pattern.compile("submitted\\d+\\.(.*)_\\d+");

  private final boolean yields;
  private final Path folder;
  private final Map<String, String> names = new TreeMap<>();
  private final List<Class<?>> classes = new ArrayList<>();
  private final Constructor<?> constructor;
  private final Method resetStatics;

  /** Takes a solution that has been rewritten for real threads. */
  Installed(Assignment<?> assignment, Solution solution, Adjustments adjustments) {
    yields = adjustments.stress();
    ClassSet tamed = solution.classes();
    folder = ClassFolder.path().resolve("submitted" + COUNT.incrementAndGet());
    tamed.files().keySet().forEach(name -> names.put(name, newName(name)));
    try {
      Files.createDirectory(folder);
      List<ClassNode> types = tamed.parse(0);
      LocaleData.loadIfUsedBy(types);
      adjustments.apply(types);
      types.replaceAll(new Renaming(name -> names.getOrDefault(name, name))::copy);
      for (Map.Entry<String, byte[]> file : ClassSet.write(types).files().entrySet()) {
        Files.write(fileOf(file.getKey()), file.getValue());
      }
      for (String name : names.keySet()) {
        classes.add(load(name));
      }
      Class<?>[] parameters = assignment.constructor().toArray(Class<?>[]::new);
      constructor = load(solution.className()).getDeclaredConstructor(parameters);
      constructor.setAccessible(true);
      resetStatics = load(Program.STATICS).getMethod("reset");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException("cannot load the solution for a cross-check", failure);
    }
  }

  /** Returns how many solutions this JVM has loaded. None of them can ever be unloaded. */
  static int count() {
    return COUNT.get();
  }

  static boolean isSubmitted(String className) {
    return RENAMED.matcher(className).matches();
  }

  /** Returns the simple name that a class has in the source. */
  static String sourceName(Class<?> type) {
    Matcher renamed = RENAMED.matcher(type.getName());
    return renamed.matches() ? renamed.group(1) : type.getSimpleName();
  }

  /** Tells whether yields were injected. */
  boolean yields() {
    return yields;
  }

  List<Class<?>> classes() {
    return classes;
  }

  /** Returns the objects that the solution's static fields now hold. */
  List<Object> staticValues() {
    List<Object> values = new ArrayList<>();
    for (Class<?> type : classes) {
      for (Field field : type.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
          try {
            Optional.ofNullable(field.get(null)).ifPresent(values::add);
          } catch (IllegalAccessException failure) {
            throw new LinkageError("cannot read " + field, failure);
          }
        }
      }
    }
    return values;
  }

  /** Makes a new solution, with fresh static fields. */
  Object instantiate(Scenario<?> scenario) {
    try {
      resetStatics.invoke(null);
      return constructor.newInstance(scenario.freshArguments());
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(
          "cannot construct the solution: " + failure.getCause(), failure);
    }
  }

  @Override
  public void close() {
    // The files are the student's work, and the folder outlives this check.
    names.values().forEach(name -> fileOf(name).toFile().delete());
    folder.toFile().delete();
  }

  /** The name is also a file's: a file system may ignore case, or know only ASCII. */
  private String newName(String name) {
    String simple = name.substring(name.lastIndexOf('/') + 1).replaceAll("[^\\w$]", "_");
    String shortened = simple.substring(0, Math.min(simple.length(), LONGEST_NAME));
    return folder.getFileName() + "/" + shortened + "_" + names.size();
  }

  private Path fileOf(String newName) {
    return folder.resolveSibling(newName + ".class");
  }

  private Class<?> load(String name) throws ClassNotFoundException {
    String renamed = requireNonNull(names.get(name)).replace('/', '.');
    return Class.forName(renamed, false, ClassLoader.getSystemClassLoader());
  }
}
