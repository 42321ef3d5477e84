package org.syncgrade.app.worker.authoring;

import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.ClassNode;
import org.syncgrade.app.course.custom.ApiNames;
import org.syncgrade.app.course.custom.AssignmentFolder;
import org.syncgrade.app.course.custom.OwnAssignment;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.CompileError;
import org.syncgrade.app.worker.compile.ChecksCompiler;
import org.syncgrade.app.worker.compile.Javac;
import org.syncgrade.checks.Catalogue;

/** Turns an assignment's folder into classes. */
final class FolderCompiler {
  private static final String CATALOGUE = Type.getInternalName(Catalogue.class);

  private final AssignmentFolder folder;
  private final List<String> paths;
  private final List<ClassNode> classes;

  /**
   * Compiles the interface and the checks.
   *
   * @throws BrokenChecks if they do not compile, or use what they may not
   */
  FolderCompiler(Javac javac, AssignmentFolder folder) {
    this.folder = folder;
    List<SourceFile> api = folder.sources(AssignmentFolder.API);
    List<SourceFile> checks = folder.sources(AssignmentFolder.CHECKS);
    if (checks.isEmpty()) {
      throw new BrokenChecks(folder.id(), AssignmentFolder.CHECKS, 0, "own.no-catalogue");
    }
    List<SourceFile> sources = Stream.concat(api.stream(), checks.stream()).toList();
    paths = sources.stream().map(SourceFile::path).toList();
    // Students do not have the checks, so the interface must compile without them.
    List<ClassNode> supplied = api.isEmpty() ? List.of() : classesOf(javac.compile(api));
    supplied.forEach(this::requireSuppliable);
    classes = classesOf(ChecksCompiler.compile(sources));
    Set<String> names = classes.stream().map(type -> type.name).collect(Collectors.toSet());
    for (ClassNode type : classes) {
      if (type.name.startsWith(OwnAssignment.API)
          && supplied.stream().noneMatch(it -> it.name.equals(type.name))) {
        throw mistake(type, 1, "own.checks-package");
      }
      Purity.breach(type, names)
          .ifPresent(
              use -> {
                throw mistake(type, use.line(), "own.impure", use.member());
              });
    }
  }

  /** Returns the binary name of the one class that is a catalogue. */
  String catalogue() {
    List<ClassNode> found =
        classes.stream()
            .filter(
                type ->
                    type.interfaces.contains(CATALOGUE)
                        && (type.access & Opcodes.ACC_ABSTRACT) == 0)
            .toList();
    if (found.isEmpty()) {
      throw new BrokenChecks(folder.id(), AssignmentFolder.CHECKS, 0, "own.no-catalogue");
    }
    if (found.size() > 1) {
      throw mistake(found.get(1), 1, "own.two-catalogues", found.get(0).sourceFile);
    }
    return moved(found.get(0).name).replace('/', '.');
  }

  /** Returns each class file in Base64, with the checks in their own package. */
  Map<String, String> classFiles() {
    Map<String, String> names = new HashMap<>();
    classes.forEach(type -> names.put(type.name, moved(type.name)));
    Map<String, String> files = new TreeMap<>();
    for (ClassNode type : classes) {
      ClassWriter writer = new ClassWriter(0);
      type.accept(new ClassRemapper(writer, new SimpleRemapper(Opcodes.ASM9, names)));
      files.put(moved(type.name), Base64.getEncoder().encodeToString(writer.toByteArray()));
    }
    return files;
  }

  private String moved(String name) {
    return name.startsWith(OwnAssignment.API) ? name : CheckSources.prefix(folder.id()) + name;
  }

  private List<ClassNode> classesOf(Javac.Output output) {
    if (!output.errors().isEmpty()) {
      CompileError first = output.errors().get(0);
      throw new BrokenChecks(
          folder.id(),
          first.file(),
          first.line(),
          "own.compile-error",
          first.text().replaceAll("\\s+", " "));
    }
    List<ClassNode> nodes = output.classes().parse(0);
    // The name is also a file's, in a worker that may have no locale.
    nodes.stream()
        .filter(type -> !type.name.matches("[\\w$/]+"))
        .findFirst()
        .ifPresent(
            type -> {
              throw mistake(type, 1, "own.class-name", type.name);
            });
    return nodes;
  }

  /** Code in the interface would run outside the scheduler, and call the student's from there. */
  private void requireSuppliable(ClassNode type) {
    String name = type.name.substring(type.name.lastIndexOf('/') + 1);
    if (!type.name.equals(OwnAssignment.API + name)) {
      throw mistake(type, 1, "own.api-package");
    }
    if (ApiNames.isTaken(name)) {
      throw mistake(type, 1, "own.api-taken", name);
    }
    boolean plainInterface =
        (type.access & Opcodes.ACC_INTERFACE) != 0
            && type.methods.stream()
                .allMatch(method -> (method.access & Opcodes.ACC_ABSTRACT) != 0);
    boolean value =
        Set.of("java/lang/Record", "java/lang/Enum").contains(type.superName)
            && type.fields.stream().allMatch(field -> (field.access & Opcodes.ACC_FINAL) != 0);
    if (!plainInterface && !value) {
      throw mistake(type, 1, "own.api-code", name);
    }
  }

  private BrokenChecks mistake(ClassNode type, int line, String key, Object... args) {
    return new BrokenChecks(
        folder.id(), CheckSources.pathOf(type.sourceFile, paths), line, key, args);
  }
}
