package org.syncgrade.app.cli.verify;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Makes the slips that students make, one at a time, in the source of a right solution. */
final class Mutator {
  private static final Set<String> ACQUIRES_RELEASES_AND_STORES =
      Set.of(
          """
          acquire lock receive disableInterrupts block
          release unlock send enableInterrupts wakeUp unpark notify notifyAll signal signalAll
          set setPriority"""
              .split("\\s+", -1));
  private static final Map<String, String> WAKE_ONE =
      Map.of("notifyAll", "notify", "signalAll", "signal");
  private static final Map<Tree.Kind, String> OFF_BY_ONE =
      Map.of(
          Tree.Kind.LESS_THAN, "<=",
          Tree.Kind.LESS_THAN_EQUAL, "<",
          Tree.Kind.GREATER_THAN, ">=",
          Tree.Kind.GREATER_THAN_EQUAL, ">");

  private final ParsedSource source;
  private final List<Mutant> mutants = new ArrayList<>();
  private final Map<String, Integer> namesakes = new HashMap<>();
  private final Set<String> locals = new HashSet<>();
  private String member = "";

  private Mutator(ParsedSource source) {
    this.source = source;
  }

  /** Returns every mutant of a source file, each with a name of its own. Some may not compile. */
  static List<Mutant> mutantsOf(String text) {
    Mutator mutator = new Mutator(ParsedSource.of(text));
    mutator.new Walk().scan(mutator.source.unit(), null);
    return List.copyOf(mutator.mutants);
  }

  private final class Walk extends TreeScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void scan(@Nullable Tree node, @Nullable Void unused) {
      if (node == null) {
        return null;
      }
      String outer = member;
      if (node instanceof MethodTree method) {
        member = method.getReturnType() == null ? "new" : method.getName().toString();
        locals.clear();
      } else if (node instanceof VariableTree variable && member.isEmpty()) {
        member = variable.getName().toString();
      } else if (node instanceof VariableTree variable) {
        locals.add(variable.getName().toString());
      }
      mutate(node);
      super.scan(node, null);
      if (node instanceof BlockTree block && !member.equals("new")) {
        dropAndSwap(block.getStatements());
      }
      member = outer;
      return null;
    }
  }

  private void mutate(Tree node) {
    if (node instanceof ModifiersTree modifiers) {
      drop(modifiers, Modifier.VOLATILE);
      drop(modifiers, Modifier.SYNCHRONIZED);
    } else if (node instanceof SynchronizedTree block) {
      add("drop synchronized", block, source.textOf(block.getBlock()));
    } else if (node instanceof WhileLoopTree loop) {
      String once = source.textOf(loop).replaceFirst("while", "if");
      add("if for while " + source.quote(loop.getCondition()), loop, once);
    } else if (node instanceof MethodInvocationTree call && WAKE_ONE.containsKey(nameOf(call))) {
      String one = WAKE_ONE.get(nameOf(call));
      add(one + " for " + nameOf(call), call, source.textOf(call).replace(nameOf(call), one));
    } else if (node instanceof BinaryTree test && OFF_BY_ONE.containsKey(test.getKind())) {
      String shifted =
          String.join(
              " ",
              source.quote(test.getLeftOperand()),
              OFF_BY_ONE.get(test.getKind()),
              source.quote(test.getRightOperand()));
      add(shifted + " for " + source.quote(test), test, shifted);
    } else if (node instanceof NewClassTree creation && !creation.getArguments().isEmpty()) {
      mutateArguments(creation);
    }
  }

  private void drop(ModifiersTree modifiers, Modifier modifier) {
    if (modifiers.getFlags().contains(modifier)) {
      add("drop " + modifier, modifiers, source.textOf(modifiers).replace(modifier.toString(), ""));
    }
  }

  private void mutateArguments(NewClassTree creation) {
    String type = source.quote(creation.getIdentifier());
    List<? extends ExpressionTree> arguments = creation.getArguments();
    for (ExpressionTree argument : arguments) {
      String value = source.quote(argument);
      if (value.equals("true") && (type.equals("Semaphore") || type.equals("ReentrantLock"))) {
        add("non-fair", argument, "false");
      }
    }
    if (type.equals("Semaphore")) {
      String permits = source.quote(arguments.get(0));
      add("one permit more", arguments.get(0), "(" + permits + ") + 1");
      if (!permits.equals("0")) {
        add("one permit fewer", arguments.get(0), "(" + permits + ") - 1");
      }
    }
  }

  private void dropAndSwap(List<? extends StatementTree> statements) {
    StatementTree previous = null;
    for (StatementTree statement : statements) {
      boolean matters = acquiresReleasesOrStores(statement);
      if (matters) {
        add("drop " + source.quote(statement), statement, "");
      }
      if (matters && previous != null) {
        add(
            "swap " + source.quote(previous) + " and " + source.quote(statement),
            source.start(previous),
            source.end(statement),
            source.textOf(statement) + " " + source.textOf(previous));
      }
      previous = matters ? statement : null;
    }
  }

  private boolean acquiresReleasesOrStores(StatementTree statement) {
    if (!(statement instanceof ExpressionStatementTree simple)) {
      return false;
    }
    ExpressionTree expression = simple.getExpression();
    if (expression instanceof MethodInvocationTree call) {
      return ACQUIRES_RELEASES_AND_STORES.contains(nameOf(call));
    }
    return (expression instanceof AssignmentTree store && isShared(store.getVariable()))
        || (expression instanceof CompoundAssignmentTree update && isShared(update.getVariable()))
        || (expression instanceof UnaryTree step && isShared(step.getExpression()));
  }

  private boolean isShared(ExpressionTree target) {
    return !(target instanceof IdentifierTree name && locals.contains(name.getName().toString()));
  }

  private String nameOf(MethodInvocationTree call) {
    return call.getMethodSelect() instanceof MemberSelectTree select
        ? select.getIdentifier().toString()
        : source.quote(call.getMethodSelect());
  }

  private void add(String change, Tree node, String replacement) {
    add(change, source.start(node), source.end(node), replacement);
  }

  private void add(String change, int start, int end, String replacement) {
    String name = member + ": " + change;
    int nth = namesakes.merge(name, 1, Integer::sum);
    mutants.add(
        new Mutant(nth == 1 ? name : name + " #" + nth, source.replace(start, end, replacement)));
  }
}
