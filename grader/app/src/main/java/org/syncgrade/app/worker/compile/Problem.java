package org.syncgrade.app.worker.compile;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.CompileError;

/**
 * An error of the compiler, with what only the grader needs of it.
 *
 * @param code the compiler's own key for its message
 * @param position the index in the source's text
 */
record Problem(CompileError error, String code, @Nullable SourceFile source, int position) {
  private static final int MAX_TEXT = 2000;
  private static final Pattern RESERVED_LATER =
      Pattern.compile("invalid\\.yield|underscore|restricted\\.type|record\\.header");

  static Problem of(Diagnostic<? extends JavaFileObject> diagnostic) {
    // The root locale is the compiler's English. Asking for English would fall back on the default.
    String text = shortened(diagnostic.getMessage(Locale.ROOT));
    String code = String.valueOf(diagnostic.getCode());
    if (!(diagnostic.getSource() instanceof MemoryFiles.Input input)
        || diagnostic.getPosition() < 0) {
      return new Problem(new CompileError("", 0, 0, text, ""), code, null, 0);
    }
    String all = input.source.text();
    int position = (int) Math.min(diagnostic.getPosition(), all.length());
    int start = all.lastIndexOf('\n', position - 1) + 1;
    int end = all.indexOf('\n', position);
    String line = shortened(all.substring(start, end < 0 ? all.length() : end));
    CompileError error =
        new CompileError(
            input.source.path(),
            (int) diagnostic.getLineNumber(),
            position - start + 1,
            text,
            line);
    return new Problem(error, code, input.source, position);
  }

  /** Returns what stays the same when another language level has the same objection. */
  List<Object> identity() {
    return List.of(error.file(), position, code);
  }

  /** Tells whether the compiler knows the syntax, but only at a higher level or as a preview. */
  boolean wantsHigherLevel() {
    return code.contains("not.supported.in.source") || isPreview();
  }

  boolean isPreview() {
    return code.contains("preview");
  }

  /** Tells whether the level is at fault: too low, or one that reserves a word used as a name. */
  boolean blamesLevel() {
    return wantsHigherLevel() || RESERVED_LATER.matcher(code).find();
  }

  boolean isUnknownName() {
    return code.contains("cant.resolve") || isUnknownPackage();
  }

  boolean isUnknownPackage() {
    return code.endsWith("doesnt.exist");
  }

  private static String shortened(String text) {
    return text.length() <= MAX_TEXT ? text : text.substring(0, MAX_TEXT) + "...";
  }
}
