package org.syncgrade.app.cli.verify;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * Turns {@code for} loops into {@code forEach} and {@code anyMatch}. The compiler refuses the loops
 * that assign a local or jump out.
 */
final class LoopsToStreams {
  private LoopsToStreams() {}

  static List<HarmlessEdit.Site> sites(ParsedSource source) {
    List<HarmlessEdit.Site> sites = new ArrayList<>();
    for (StatementTree loop : Splice.nodes(source.unit(), StatementTree.class)) {
      if (loop instanceof EnhancedForLoopTree each) {
        String items = source.textOf(each.getExpression());
        List<String> streams =
            List.of("java.util.Arrays.stream(" + items + ")", items + ".stream()");
        sites.add(site(source, loop, streams, each.getVariable(), each.getStatement()));
      } else if (loop instanceof ForLoopTree counted
          && counted.getInitializer().size() == 1
          && counted.getInitializer().get(0) instanceof VariableTree index
          && counted.getCondition() instanceof BinaryTree test
          && test.getKind() == Tree.Kind.LESS_THAN
          && index.getName().contentEquals(source.quote(test.getLeftOperand()))
          && counted.getUpdate().toString().equals(index.getName() + "++;")
          && isFixed(source, test.getRightOperand(), counted.getStatement())
          && !assigns(source, counted.getStatement(), index.getName().toString())) {
        String range =
            "java.util.stream.IntStream.range(%s, %s)"
                .formatted(
                    source.textOf(index.getInitializer()), source.textOf(test.getRightOperand()));
        sites.add(site(source, loop, List.of(range), index, counted.getStatement()));
      }
    }
    return sites;
  }

  private static HarmlessEdit.Site site(
      ParsedSource source, Tree loop, List<String> streams, VariableTree item, StatementTree body) {
    List<List<Splice>> forms = new ArrayList<>();
    for (String stream : streams) {
      if (only(body) instanceof IfTree test
          && test.getElseStatement() == null
          && only(test.getThenStatement()) instanceof ReturnTree exit
          && exit.getExpression() instanceof LiteralTree) {
        String search =
            "if (%s.anyMatch(%s -> %s)) { %s }"
                .formatted(
                    stream,
                    item.getName(),
                    source.textOf(test.getCondition()),
                    source.textOf(exit));
        forms.add(List.of(new Splice(source.start(loop), source.end(loop), search)));
      } else if (Splice.nodes(body, ReturnTree.class).isEmpty()) {
        String head = stream + ".forEach(" + item.getName() + " -> { ";
        // The checks never interrupt a thread.
        String caught =
            " } catch (InterruptedException never) { throw new IllegalStateException(never); }";
        forms.add(
            List.of(
                new Splice(source.start(loop), source.start(body), head),
                Splice.insert(source.end(body), " });")));
        forms.add(
            List.of(
                new Splice(source.start(loop), source.start(body), head + "try { "),
                Splice.insert(source.end(body), caught + " });")));
      }
    }
    return new HarmlessEdit.Site(forms);
  }

  /** A range reads its bound once, where the loop read it in every lap. */
  private static boolean isFixed(ParsedSource source, Tree bound, Tree body) {
    Set<String> variable =
        HarmlessEdit.members(source, VariableTree.class).stream()
            .filter(field -> !field.getModifiers().getFlags().contains(Modifier.FINAL))
            .map(field -> field.getName().toString())
            .collect(Collectors.toSet());
    return Splice.nodes(bound, MethodInvocationTree.class).isEmpty()
        && Splice.nodes(bound, ArrayAccessTree.class).isEmpty()
        && Splice.nodes(bound, IdentifierTree.class).stream()
            .map(source::quote)
            .noneMatch(name -> variable.contains(name) || assigns(source, body, name));
  }

  private static boolean assigns(ParsedSource source, Tree body, String name) {
    return Splice.nodes(body, Tree.class).stream()
        .flatMap(node -> ArraysToLists.targetOf(node).stream())
        .anyMatch(target -> source.quote(target).equals(name));
  }

  private static StatementTree only(StatementTree statement) {
    return statement instanceof BlockTree block && block.getStatements().size() == 1
        ? block.getStatements().get(0)
        : statement;
  }
}
