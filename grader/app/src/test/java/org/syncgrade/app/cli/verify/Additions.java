package org.syncgrade.app.cli.verify;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.WhileLoopTree;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Edits that add a statement to each public method, and to each lap of its {@code while} loops. */
final class Additions {
  private Additions() {}

  static List<HarmlessEdit.Site> log(ParsedSource source) {
    return everywhere(
        source, "", "System.out.println(Thread.currentThread().getName() + \" is here\");");
  }

  static List<HarmlessEdit.Site> statistics(ParsedSource source) {
    String field =
        "private final ThreadLocal<long[]> ownLaps = ThreadLocal.withInitial(() -> new long[1]); ";
    return everywhere(source, field, "ownLaps.get()[0]++;");
  }

  /** Only in an {@code IdLock} does an id belong to one thread, and so each element. */
  static List<HarmlessEdit.Site> statisticsById(ParsedSource source) {
    if (!HarmlessEdit.solution(source).getImplementsClause().toString().equals("IdLock")) {
      return List.of();
    }
    List<Splice> splices =
        new ArrayList<>(List.of(field(source, "private final int[] lapsById = new int[64]; ")));
    for (MethodTree method : publicMethods(source)) {
      if (method.getName().toString().matches("lock|unlock")) {
        String count = "lapsById[" + method.getParameters().get(0).getName() + "]++;";
        splices.add(atStart(source, method, count));
        splices.addAll(inLoops(source, method, count));
      }
    }
    return List.of(HarmlessEdit.Site.of(splices));
  }

  static List<HarmlessEdit.Site> timestamp(ParsedSource source) {
    List<HarmlessEdit.Site> sites = new ArrayList<>();
    for (MethodTree method : publicMethods(source)) {
      List<Splice> splices = new ArrayList<>();
      splices.add(
          atStart(
              source,
              method,
              "long startedAt = System.nanoTime(); long lookedAt = startedAt; try {"));
      splices.addAll(inLoops(source, method, "lookedAt = System.nanoTime();"));
      splices.add(
          Splice.insert(
              source.end(method.getBody()) - 1,
              "} finally { System.out.println(lookedAt - startedAt); } "));
      sites.add(HarmlessEdit.Site.of(splices));
    }
    return sites;
  }

  /** On the simulated machine a sleep gives up the CPU, which does change what a solution does. */
  static List<HarmlessEdit.Site> sleep(ParsedSource source) {
    return source.text().contains("api.Cpu;")
        ? List.of()
        : everywhere(
            source,
            "",
            "try { Thread.sleep(1); } catch (InterruptedException woken) { Thread.currentThread().interrupt(); }");
  }

  private static List<HarmlessEdit.Site> everywhere(
      ParsedSource source, String field, String statement) {
    List<Splice> splices = new ArrayList<>(List.of(field(source, field)));
    publicMethods(source).forEach(method -> splices.add(atStart(source, method, statement)));
    for (MethodTree method : HarmlessEdit.members(source, MethodTree.class)) {
      if (!method.getModifiers().getFlags().contains(Modifier.STATIC)) {
        splices.addAll(inLoops(source, method, statement));
      }
    }
    return List.of(HarmlessEdit.Site.of(splices));
  }

  private static List<MethodTree> publicMethods(ParsedSource source) {
    return HarmlessEdit.members(source, MethodTree.class).stream()
        .filter(method -> method.getReturnType() != null)
        .filter(method -> method.getModifiers().getFlags().contains(Modifier.PUBLIC))
        .filter(method -> !method.getModifiers().getFlags().contains(Modifier.STATIC))
        .toList();
  }

  private static Splice field(ParsedSource source, String declaration) {
    return Splice.insert(
        source.start(HarmlessEdit.solution(source).getMembers().get(0)), declaration);
  }

  private static Splice atStart(ParsedSource source, MethodTree method, String statement) {
    return Splice.insert(source.start(method.getBody()) + 1, " " + statement);
  }

  private static List<Splice> inLoops(ParsedSource source, MethodTree method, String statement) {
    List<Splice> splices = new ArrayList<>();
    for (WhileLoopTree loop : Splice.nodes(method, WhileLoopTree.class)) {
      splices.add(Splice.insert(source.start(loop.getStatement()), "{ " + statement + " "));
      splices.add(Splice.insert(source.end(loop.getStatement()), " }"));
    }
    return splices;
  }
}
