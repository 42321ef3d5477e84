package org.syncgrade.app.cli.verify;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** A source file with its syntax tree, for cutting the text at the tree's nodes. */
record ParsedSource(String text, CompilationUnitTree unit, SourcePositions positions) {
  /** Parses as far as it can. Errors are left for the compilation to report. */
  static ParsedSource of(String text) {
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("memory:///Source.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
          }
        };
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, error -> {}, List.of("-proc:none"), null, List.of(file));
    try {
      return new ParsedSource(
          text, task.parse().iterator().next(), Trees.instance(task).getSourcePositions());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  int start(Tree node) {
    return (int) positions.getStartPosition(unit, node);
  }

  int end(Tree node) {
    return (int) positions.getEndPosition(unit, node);
  }

  /** Returns a node as it is written. */
  String textOf(Tree node) {
    return text.substring(start(node), end(node));
  }

  /** Returns a node on one line, with no closing semicolon. */
  String quote(Tree node) {
    return textOf(node).replaceAll("\\s+", " ").replaceFirst(";$", "");
  }

  /** Returns the whole text with one stretch of it replaced. */
  String replace(int start, int end, String replacement) {
    return text.substring(0, start) + replacement + text.substring(end);
  }
}
