package org.syncgrade.app.cli.verify;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A stretch of a source file, and the text that takes its place. */
record Splice(int start, int end, String text) {
  static Splice insert(int position, String text) {
    return new Splice(position, position, text);
  }

  /** Applies splices that do not overlap. Insertions at one position keep their order. */
  static String apply(String source, List<Splice> splices) {
    StringBuilder edited = new StringBuilder();
    int done = 0;
    for (Splice splice :
        splices.stream()
            .sorted(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end))
            .toList()) {
      edited.append(source, done, splice.start).append(splice.text);
      done = splice.end;
    }
    return edited.append(source, done, source.length()).toString();
  }

  /** Returns the nodes of a kind at or below {@code root}, inner ones first. */
  static <T> List<T> nodes(Tree root, Class<T> kind) {
    List<T> found = new ArrayList<>();
    new TreeScanner<Void, Void>() {
      @Override
      public Void scan(Tree node, Void unused) {
        super.scan(node, null);
        if (kind.isInstance(node)) {
          found.add(kind.cast(node));
        }
        return null;
      }
    }.scan(root, null);
    return found;
  }
}
