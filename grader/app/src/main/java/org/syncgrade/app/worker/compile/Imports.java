package org.syncgrade.app.worker.compile;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.code.Platform;

/**
 * Sorts what a file takes from elsewhere into what it can do without, which is unused imports and
 * unknown annotations, and the libraries that it really lacks.
 */
final class Imports extends TreeScanner<@Nullable Void, @Nullable Void> {
  /** Its annotations change the code, so a file means something else without them. */
  static final String LOMBOK = "lombok";

  private static final List<String> JDK_ANNOTATIONS =
      List.of("override", "deprecated", "suppresswarnings", "functionalinterface", "safevarargs");
  private static final Pattern DOMAIN =
      Pattern.compile("(com|org|net|io|edu|cn|javax|javafx)\\..+");

  private final FailedUnit unit;
  private final Set<String> used = new HashSet<>();
  private final List<AnnotationTree> unknown = new ArrayList<>();
  private final List<Missing> missing = new ArrayList<>();

  /**
   * A package that the grader does not have.
   *
   * @param simpleName what is taken from it, or {@code *}, when it may not be needed at all
   */
  record Missing(String name, String simpleName, Problem problem) {
    boolean onDemand() {
      return simpleName.equals("*");
    }

    /** Tells whether a jar could supply it, which is not so for a misspelt {@code java.utl}. */
    boolean isLibrary() {
      return !Platform.reserves(name.replace('.', '/') + "/");
    }
  }

  Imports(FailedUnit unit) {
    this.unit = unit;
    scan(unit.tree().getTypeDecls(), null);
    for (ImportTree statement : unit.tree().getImports()) {
      String name = nameOf(statement);
      if (isOnDemand(statement) || used.contains(simple(name))) {
        lack(statement, name);
      }
    }
    lombok()
        .ifPresent(
            annotation ->
                missing.add(0, new Missing(LOMBOK, LOMBOK, problemOf(annotation).orElseThrow())));
  }

  List<Missing> missing() {
    return missing;
  }

  /** Returns the file's text, with spaces in place of all that it can do without. */
  String tidied() {
    if (lombok().isPresent()) {
      return unit.input().text;
    }
    StringBuilder text = new StringBuilder(unit.input().text);
    Stream<? extends Tree> imports =
        unit.tree().getImports().stream()
            .filter(
                it -> isOnDemand(it) ? unit.hasProblemIn(it) : !used.contains(simple(nameOf(it))));
    for (Tree node : Stream.concat(imports, unknown.stream()).toList()) {
      for (int at = unit.start(node); at < unit.end(node); at++) {
        text.setCharAt(at, text.charAt(at) == '\n' ? '\n' : ' ');
      }
    }
    return text.toString();
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
    if (problemOf(annotation).isPresent() && !isMisspelt(annotation)) {
      unknown.add(annotation);
      return null;
    }
    return super.visitAnnotation(annotation, null);
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
    used.add(name.getName().toString());
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree select, @Nullable Void unused) {
    String name = OutlineReader.written(select);
    if (DOMAIN.matcher(name).matches()
        && unit.problemsIn(select).anyMatch(Problem::isUnknownPackage)) {
      lack(select, name);
      return null;
    }
    return super.visitMemberSelect(select, null);
  }

  private void lack(Tree place, String name) {
    String packageName = name.replaceFirst("\\.(\\p{Lu}.*|[^.]*)$", "");
    unit.problemsIn(place)
        .filter(Problem::isUnknownName)
        .findFirst()
        .ifPresent(problem -> missing.add(new Missing(packageName, simple(name), problem)));
  }

  private Optional<Problem> problemOf(AnnotationTree annotation) {
    return unit.problemsIn(annotation.getAnnotationType())
        .filter(it -> it.isUnknownName() || it.code().contains("package.not.visible"))
        .findFirst();
  }

  /** {@code @override} comes from no library: the student's own compiler refused it too. */
  private boolean isMisspelt(AnnotationTree annotation) {
    String name = OutlineReader.written(annotation.getAnnotationType());
    String lower = name.toLowerCase(Locale.ROOT);
    return imported(name).isEmpty()
        && JDK_ANNOTATIONS.stream()
            .anyMatch(it -> LevenshteinDistance.getDefaultInstance().apply(lower, it) <= 2);
  }

  private Optional<AnnotationTree> lombok() {
    boolean onDemand = imported("*").stream().anyMatch(Imports::isLombok);
    return unknown.stream()
        .filter(
            annotation -> {
              String name = OutlineReader.written(annotation.getAnnotationType());
              List<String> full = imported(name.replaceFirst("\\..*", ""));
              return isLombok(name) || (full.isEmpty() ? onDemand : isLombok(full.get(0)));
            })
        .findFirst();
  }

  static boolean isLombok(String name) {
    return (name + ".").startsWith(LOMBOK + ".");
  }

  private List<String> imported(String simpleName) {
    return unit.tree().getImports().stream()
        .map(Imports::nameOf)
        .filter(name -> simple(name).equals(simpleName))
        .toList();
  }

  /** Returns what is imported. A module counts as {@code java.base.*}. */
  static String nameOf(ImportTree statement) {
    boolean module = statement.toString().startsWith("import module ");
    return OutlineReader.written(statement.getQualifiedIdentifier()) + (module ? ".*" : "");
  }

  private static boolean isOnDemand(ImportTree statement) {
    return nameOf(statement).endsWith("*");
  }

  private static String simple(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
