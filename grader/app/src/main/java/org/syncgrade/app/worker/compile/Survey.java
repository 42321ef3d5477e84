package org.syncgrade.app.worker.compile;

import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.checks.Assignment;

/** The outlines of all sources in a hand-in, and how their names refer to each other. */
final class Survey {
  private final List<Outline> files;
  private final List<Declared> declared = new ArrayList<>();
  private final Map<String, List<Declared>> byName = new HashMap<>();

  Survey(Javac javac, List<SourceFile> sources) {
    files =
        sources.stream()
            .filter(source -> !source.fileName().matches("(?i)(module|package)-info\\b.*"))
            .map(source -> OutlineReader.read(javac, source))
            .filter(file -> !isCopyOfApi(file))
            .toList();
    for (Outline file : files) {
      for (Outline.Declaration type : file.declarations()) {
        Declared one = new Declared(file, type);
        byName.computeIfAbsent(type.name(), name -> new ArrayList<>()).add(one);
        if (type.topLevel()
            || !file.isTest()
            || type.methods().contains(Outline.Declaration.ENTRY_POINT)) {
          declared.add(one);
        }
      }
    }
  }

  List<Outline> files() {
    return files;
  }

  /** Returns every class and interface, apart from those inside the student's own tests. */
  List<Declared> declared() {
    return declared;
  }

  /** Tells whether a type has the assignment's interface among its ancestors. */
  boolean fits(Declared type, Assignment<?> assignment) {
    return interfaces(type).stream().anyMatch(assignment.type()::isAssignableFrom);
  }

  /** Returns the nearest ancestors of a type that belong to the student API. */
  Set<Class<?>> interfaces(Declared type) {
    Set<Class<?>> found = new LinkedHashSet<>();
    Set<String> seen = new HashSet<>();
    Deque<Declared> open = new ArrayDeque<>(List.of(type));
    while (!open.isEmpty()) {
      Declared next = open.remove();
      for (String name : next.type().supertypes()) {
        Optional<Declared> own = resolve(next.file(), name);
        if (own.isEmpty()) {
          String full = next.file().imported(name).orElse(name);
          apiType(full.replace(Javac.API_PACKAGE + ".", "")).ifPresent(found::add);
        } else if (seen.add(own.get().toString())) {
          open.add(own.get());
        }
      }
    }
    return found;
  }

  /** Tells whether a type has a method, of its own or from an abstract type of the student's. */
  boolean hasOrInherits(Declared type, String method) {
    Set<String> seen = new HashSet<>();
    Deque<Declared> open = new ArrayDeque<>(List.of(type));
    while (!open.isEmpty() && !open.peek().type().methods().contains(method)) {
      Declared next = open.remove();
      next.type().supertypes().stream()
          .flatMap(name -> resolve(next.file(), name).stream())
          .filter(parent -> !parent.type().concrete() && seen.add(parent.toString()))
          .forEach(open::add);
    }
    return !open.isEmpty();
  }

  /** Returns a file and those that it may need, directly or not. */
  List<SourceFile> closure(Outline start) {
    return sources(start, type -> true).all();
  }

  /**
   * Returns a file, with the files of the classes that its names may mean. Only the compiler can
   * tell a class from a variable of the same name, so it is left to choose among them.
   */
  Sources sources(Outline start, Predicate<Declared> eligible) {
    List<Outline> open = new ArrayList<>(List.of(start));
    Set<String> own = Set.copyOf(topLevelNames(start));
    Map<String, SourceFile> path = new LinkedHashMap<>();
    for (int next = 0; next < open.size(); next++) {
      Outline user = open.get(next);
      for (String name : user.mentions()) {
        resolve(user, name)
            .filter(it -> it.type().topLevel() && eligible.test(it))
            .ifPresent(
                it -> {
                  String full = it.file().qualify(it.type().path());
                  if (!own.contains(full)
                      && path.putIfAbsent(full, it.file().source()) == null
                      && !open.contains(it.file())) {
                    open.add(it.file());
                  }
                });
      }
    }
    return new Sources(List.of(start.source()), path);
  }

  /** Keeps one of each set of identical copies: the one with the shortest path. */
  List<Declared> withoutCopies(List<Declared> types) {
    Set<List<String>> seen = new HashSet<>();
    return types.stream()
        .sorted(Comparator.comparingInt(type -> type.file().source().path().length()))
        .filter(type -> seen.add(identity(type)))
        .toList();
  }

  /** Returns what a type and its copies have in common. */
  List<String> identity(Declared type) {
    Stream<String> texts =
        closure(type.file()).stream().map(source -> source.text().strip().replaceAll("\\s+", " "));
    return Stream.concat(Stream.of(type.internalName()), texts).toList();
  }

  /**
   * Finds the student's own type that a name means in a file. Where several files declare it, as
   * when each homework's folder has its own {@code Node}, the nearest one is meant.
   */
  private Optional<Declared> resolve(Outline user, String name) {
    String simple = name.substring(name.lastIndexOf('.') + 1);
    return byName.getOrDefault(simple, List.of()).stream()
        .filter(it -> isVisible(it, user, name))
        .min(
            Comparator.comparing((Declared it) -> !it.file().source().equals(user.source()))
                .thenComparing(it -> !it.file().packageName().equals(user.packageName()))
                .thenComparing(it -> -sharedFolders(it.file(), user))
                .thenComparing(it -> it.file().folders().size())
                .thenComparing(it -> !it.file().stem().equals(simple))
                .thenComparing(it -> !it.file().wellFormed()));
  }

  private static boolean isVisible(Declared type, Outline user, String name) {
    Outline file = type.file();
    String dotted = type.type().path().replace('$', '.');
    String full = file.qualify(dotted);
    if (name.contains(".")) {
      return name.equals(full) || name.equals(dotted);
    }
    if (file.source().equals(user.source())) {
      return true;
    }
    Optional<String> imported = user.imported(name);
    if (imported.isPresent()) {
      return imported.get().equals(full);
    }
    // A type in another folder, such as last week's own Semaphore, does not hide a library's.
    boolean meansLibrary = !file.folders().equals(user.folders()) && importsFromLibrary(user, name);
    return type.type().topLevel()
        && ((file.packageName().equals(user.packageName()) && !meansLibrary)
            || user.imports().contains(file.qualify("*")));
  }

  private static boolean importsFromLibrary(Outline user, String name) {
    return Stream.concat(Stream.of("java.lang.*"), user.imports().stream())
        .filter(
            it ->
                it.endsWith(".*")
                    && (it.startsWith("java.") || it.equals(Javac.API_PACKAGE + ".*")))
        .anyMatch(it -> libraryType(it.replace("*", name)).isPresent());
  }

  private static int sharedFolders(Outline one, Outline other) {
    int differs = Arrays.mismatch(one.folders().toArray(), other.folders().toArray());
    return differs < 0 ? one.folders().size() : differs;
  }

  private static List<String> topLevelNames(Outline file) {
    return file.declarations().stream()
        .filter(Outline.Declaration::topLevel)
        .map(type -> file.qualify(type.path()))
        .toList();
  }

  private static boolean isCopyOfApi(Outline file) {
    return file.packageName().equals(Javac.API_PACKAGE)
        && file.declarations().stream().anyMatch(type -> apiType(type.path()).isPresent());
  }

  static Optional<Class<?>> apiType(String simpleName) {
    return libraryType(Javac.API_PACKAGE + "." + simpleName);
  }

  private static Optional<Class<?>> libraryType(String name) {
    try {
      Class<?> type = Class.forName(name, false, Survey.class.getClassLoader());
      return Modifier.isPublic(type.getModifiers()) ? Optional.of(type) : Optional.empty();
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }
}
