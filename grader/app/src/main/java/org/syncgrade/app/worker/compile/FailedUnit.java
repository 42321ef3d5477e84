package org.syncgrade.app.worker.compile;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.util.List;
import java.util.stream.Stream;

/** The tree of one file after a compilation that failed, with the errors in that file. */
record FailedUnit(
    JavacTask task, CompilationUnitTree tree, MemoryFiles.Input input, List<Problem> problems) {
  Trees trees() {
    return Trees.instance(task);
  }

  int start(Tree node) {
    return (int) trees().getSourcePositions().getStartPosition(tree, node);
  }

  int end(Tree node) {
    return (int) trees().getSourcePositions().getEndPosition(tree, node);
  }

  int line(Tree node) {
    return (int) tree.getLineMap().getLineNumber(Math.max(0, start(node)));
  }

  Stream<Problem> problemsIn(Tree node) {
    int start = start(node);
    int end = end(node);
    return problems.stream().filter(it -> start <= it.position() && it.position() < end);
  }

  boolean hasProblemIn(Tree node) {
    return problemsIn(node).findAny().isPresent();
  }
}
