package org.syncgrade.app.cli.verify;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Turns a field that is an array into an {@code ArrayList} of the same size. Its {@code get} and
 * {@code set} touch one element, so no race comes or goes. A use that is not rewritten here keeps
 * the edit from compiling.
 */
final class ArraysToLists {
  private static final Map<String, String> BOXES =
      Map.of("int", "Integer", "long", "Long", "boolean", "Boolean");
  private static final Map<String, String> ZEROS =
      Map.of("int", "0", "long", "0L", "boolean", "false");

  private final ParsedSource source;
  private final String name;
  private final String element;
  private final List<Splice> splices = new ArrayList<>();
  private final Set<Tree> stores = new HashSet<>();

  private ArraysToLists(ParsedSource source, String name, String element) {
    this.source = source;
    this.name = name;
    this.element = element;
  }

  static List<HarmlessEdit.Site> sites(ParsedSource source) {
    List<HarmlessEdit.Site> sites = new ArrayList<>();
    for (VariableTree field : HarmlessEdit.members(source, VariableTree.class)) {
      if (field.getType() instanceof ArrayTypeTree type
          && !(type.getType() instanceof ArrayTypeTree)) {
        ArraysToLists edit =
            new ArraysToLists(source, field.getName().toString(), source.quote(type.getType()));
        edit.replace(type, "java.util.List<" + edit.boxed() + ">");
        Optional.ofNullable(field.getInitializer()).ifPresent(edit::create);
        Splice.nodes(source.unit(), ExpressionStatementTree.class)
            .forEach(it -> edit.statement(it.getExpression()));
        Splice.nodes(source.unit(), ExpressionTree.class).forEach(edit::read);
        sites.add(HarmlessEdit.Site.of(edit.splices));
      }
    }
    return sites;
  }

  /** Returns what an assignment, or {@code ++} and its like, writes. */
  static Optional<ExpressionTree> targetOf(Tree node) {
    if (node instanceof AssignmentTree store) {
      return Optional.of(store.getVariable());
    } else if (node instanceof CompoundAssignmentTree update) {
      return Optional.of(update.getVariable());
    }
    return node instanceof UnaryTree step && step.getKind().name().endsWith("CREMENT")
        ? Optional.of(step.getExpression())
        : Optional.empty();
  }

  private void create(ExpressionTree array) {
    String items = source.textOf(array);
    if (array instanceof NewArrayTree made && made.getInitializers() == null) {
      items =
          "java.util.Collections.<%s>nCopies(%s, %s)"
              .formatted(
                  boxed(),
                  source.textOf(made.getDimensions().get(0)),
                  ZEROS.getOrDefault(element, "null"));
    } else if (array instanceof NewArrayTree) {
      items =
          "java.util.Arrays.asList("
              + items.substring(items.indexOf('{') + 1, items.length() - 1)
              + ")";
    } else {
      items = "java.util.Arrays.stream(" + items + ").boxed().toList()";
    }
    replace(array, "new java.util.ArrayList<>(" + items + ")");
  }

  private void statement(ExpressionTree statement) {
    ExpressionTree target = targetOf(statement).orElse(null);
    if (statement instanceof AssignmentTree store && isField(target)) {
      create(store.getExpression());
    } else if (target instanceof ArrayAccessTree access && isField(access.getExpression())) {
      store(statement, access);
    } else if (statement instanceof MethodInvocationTree call
        && source.quote(call.getMethodSelect()).matches("Arrays.(setAll|fill)")
        && isField(call.getArguments().get(0))) {
      String value = source.textOf(call.getArguments().get(1));
      String filled =
          source.quote(call.getMethodSelect()).endsWith("fill")
              ? "java.util.Collections.fill(%1$s, %3$s)"
              : "for (int at = 0; at < %1$s.size(); at++) %1$s.set(at, ((java.util.function.IntFunction<%2$s>) %3$s).apply(at))";
      replace(call, filled.formatted(source.quote(call.getArguments().get(0)), boxed(), value));
    }
  }

  private void store(ExpressionTree statement, ArrayAccessTree access) {
    String list = source.quote(access.getExpression());
    Tree index = access.getIndex();
    String old = list + ".get(" + source.textOf(index) + ")";
    boolean simple =
        Splice.nodes(index, Tree.class).stream()
            .noneMatch(it -> it instanceof MethodInvocationTree || targetOf(it).isPresent());
    String operator = statement.getKind().name().matches("PLUS.*|.*INCREMENT") ? " + " : " - ";
    int end = source.end(statement);
    if (statement instanceof AssignmentTree store) {
      splices.add(new Splice(source.end(index), source.start(store.getExpression()), ", "));
      splices.add(Splice.insert(end, ")"));
    } else if (simple && statement instanceof UnaryTree) {
      splices.add(new Splice(source.end(index), end, ", " + old + operator + "1)"));
    } else if (simple
        && statement instanceof CompoundAssignmentTree update
        && update.getKind().name().matches("(PLUS|MINUS)_.*")) {
      splices.add(
          new Splice(
              source.end(index),
              source.start(update.getExpression()),
              ", " + old + operator + "("));
      splices.add(Splice.insert(end, "))"));
    } else {
      return;
    }
    splices.add(new Splice(source.start(statement), source.start(index), list + ".set("));
    stores.add(access);
  }

  private void read(ExpressionTree node) {
    if (node instanceof ArrayAccessTree access
        && isField(access.getExpression())
        && !stores.contains(access)) {
      // Unboxed, so that == goes on comparing values.
      String unbox = BOXES.containsKey(element) ? "." + element + "Value()" : "";
      splices.add(
          new Splice(source.end(access.getExpression()), source.start(access.getIndex()), ".get("));
      splices.add(new Splice(source.end(access.getIndex()), source.end(access), ")" + unbox));
    } else if (node instanceof MemberSelectTree select
        && isField(select.getExpression())
        && select.getIdentifier().contentEquals("length")) {
      splices.add(new Splice(source.end(select.getExpression()), source.end(select), ".size()"));
    }
  }

  private boolean isField(Tree node) {
    return node != null && Set.of(name, "this." + name).contains(source.quote(node));
  }

  private String boxed() {
    return BOXES.getOrDefault(element, element);
  }

  private void replace(Tree node, String text) {
    splices.add(new Splice(source.start(node), source.end(node), text));
  }
}
