package org.syncgrade.app.worker.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Finds the errors of a file that are uses of what the library gained after Java 17. */
final class NewerApi extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private static final Map<String, List<Addition>> BY_NAME = read();

  private final FailedUnit unit;
  private final Types types;
  private final List<String> imports;
  private final List<Feature> found = new ArrayList<>();

  /**
   * A line of {@code newer-api.txt}.
   *
   * @param owner the package or class that gained it
   * @param parameters the erased types, for a method or constructor
   */
  private record Addition(int release, String owner, String name, List<String> parameters) {}

  private NewerApi(FailedUnit unit) {
    this.unit = unit;
    this.types = unit.task().getTypes();
    this.imports = unit.tree().getImports().stream().map(Imports::nameOf).toList();
  }

  static List<Feature> in(FailedUnit unit) {
    NewerApi scanner = new NewerApi(unit);
    scanner.scan(new TreePath(unit.tree()), null);
    return scanner.found;
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
    if (unit.problemsIn(name).anyMatch(Problem::isUnknownName)) {
      note(name, name.getName(), this::isInScope);
    }
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree select, @Nullable Void unused) {
    if (isUnknownMember(select, select.getExpression())) {
      String written = OutlineReader.written(select.getExpression());
      note(
          select,
          select.getIdentifier(),
          it -> it.owner().equals(written) || owns(select.getExpression(), it));
      // In Scope.Joiner, the compiler takes the unknown class for a package.
      note(select, written.replaceFirst("\\..*", ""), this::isInScope);
    }
    return super.visitMemberSelect(select, null);
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree method, @Nullable Void unused) {
    if (unit.problemsIn(method).anyMatch(it -> it.code().contains("invalid.mref"))) {
      note(method, method.getName(), it -> owns(method.getQualifierExpression(), it));
    }
    return super.visitMemberReference(method, null);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    if (isInapplicable(call, call.getArguments())) {
      if (call.getMethodSelect() instanceof MemberSelectTree select) {
        note(
            call,
            select.getIdentifier(),
            it -> owns(select.getExpression(), it) && takes(it, call.getArguments()));
      } else if (call.getMethodSelect() instanceof IdentifierTree name) {
        note(call, name.getName(), it -> isInScope(it) && takes(it, call.getArguments()));
      }
    }
    return super.visitMethodInvocation(call, null);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree call, @Nullable Void unused) {
    if (isInapplicable(call, call.getArguments())) {
      note(call, "<init>", it -> owns(call.getIdentifier(), it) && takes(it, call.getArguments()));
    }
    return super.visitNewClass(call, null);
  }

  @Override
  public @Nullable Void visitTry(TryTree statement, @Nullable Void unused) {
    for (Tree resource : statement.getResources()) {
      if (unit.problemsIn(resource).anyMatch(it -> it.error().text().contains("AutoCloseable"))) {
        note(resource, "close", it -> owns(resource, it));
      }
    }
    return super.visitTry(statement, null);
  }

  private void note(Tree use, CharSequence name, Predicate<Addition> meant) {
    BY_NAME.getOrDefault(name.toString(), List.of()).stream()
        .filter(meant)
        .mapToInt(Addition::release)
        .min()
        .ifPresent(release -> found.add(new Feature(release, unit.input().source, unit.line(use))));
  }

  private boolean isUnknownMember(Tree select, Tree owner) {
    return unit.problemsIn(select)
        .anyMatch(it -> it.isUnknownName() && it.position() >= unit.end(owner));
  }

  /** An error inside an argument, such as a lambda's body, is not about the call. */
  private boolean isInapplicable(Tree call, List<? extends ExpressionTree> arguments) {
    return unit.problemsIn(call)
        .anyMatch(
            it ->
                it.code().contains("cant.apply")
                    || (it.code().contains("prob.found.req")
                        && arguments.stream().anyMatch(unit::hasProblemIn)));
  }

  private boolean isInScope(Addition addition) {
    String owner = addition.owner();
    if (owner.equals("java.lang")
        || imports.contains(owner + ".*")
        || imports.contains(owner + "." + addition.name())) {
      return true;
    }
    for (TreePath path = getCurrentPath(); path != null; path = path.getParentPath()) {
      if (unit.trees().getElement(path) instanceof TypeElement type
          && path.getLeaf() instanceof ClassTree
          && isA(type.asType(), owner)) {
        return true;
      }
    }
    return false;
  }

  private boolean owns(Tree receiver, Addition addition) {
    return typeOf(receiver).filter(type -> isA(type, addition.owner())).isPresent();
  }

  private boolean takes(Addition addition, List<? extends ExpressionTree> arguments) {
    List<String> parameters = addition.parameters();
    return parameters.size() == arguments.size()
        && IntStream.range(0, parameters.size())
            .allMatch(
                i ->
                    typeOf(arguments.get(i))
                        .map(
                            type ->
                                parameters.get(i).matches("[\\w.]+\\.\\w+")
                                    ? isA(type, parameters.get(i))
                                    : type.getKind() != TypeKind.DECLARED)
                        .orElse(true));
  }

  private Optional<TypeMirror> typeOf(Tree child) {
    return Optional.ofNullable(unit.trees().getTypeMirror(new TreePath(getCurrentPath(), child)))
        .filter(type -> type.getKind() != TypeKind.ERROR)
        .filter(
            type -> type.getKind() != TypeKind.PACKAGE && type.getKind() != TypeKind.EXECUTABLE);
  }

  private boolean isA(TypeMirror type, String ancestor) {
    TypeElement named = unit.task().getElements().getTypeElement(ancestor);
    return named != null && types.isAssignable(types.erasure(type), types.erasure(named.asType()));
  }

  private static Map<String, List<Addition>> read() {
    try (InputStream in = requireNonNull(NewerApi.class.getResourceAsStream("newer-api.txt"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(" ", -1))
          .map(
              words ->
                  new Addition(
                      words[0].equals("preview") ? Feature.PREVIEW : Integer.parseInt(words[0]),
                      words[1],
                      words[2],
                      Stream.of(words).skip(3).toList()))
          .collect(Collectors.groupingBy(Addition::name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
