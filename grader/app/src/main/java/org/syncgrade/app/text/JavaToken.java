package org.syncgrade.app.text;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.SourceVersion;

/**
 * A word, a literal or a single sign of a source file, which need not compile.
 *
 * @param line where it starts, counted from 1
 */
public record JavaToken(String text, int line) {
  /** Splits a source, and drops its comments and white space. */
  public static List<JavaToken> of(String source) {
    List<JavaToken> tokens = new ArrayList<>();
    int line = 1;
    int at = 0;
    while (at < source.length()) {
      String text = source.substring(at, end(source, at));
      boolean blank = text.isBlank() || Character.isSpaceChar(text.charAt(0));
      if (!blank && !text.startsWith("//") && !text.startsWith("/*")) {
        tokens.add(new JavaToken(text, line));
      }
      line += (int) text.chars().filter(sign -> sign == '\n').count();
      at += text.length();
    }
    return tokens;
  }

  /** Tells whether it is an identifier, and no keyword. */
  public boolean isName() {
    return Character.isJavaIdentifierStart(text.charAt(0)) && !SourceVersion.isKeyword(text);
  }

  private static int end(String source, int start) {
    char first = source.charAt(start);
    if (source.startsWith("//", start)) {
      return past(source, "\n", start + 2);
    } else if (source.startsWith("/*", start)) {
      return past(source, "*/", start + 2);
    } else if (source.startsWith("\"\"\"", start)) {
      return past(source, "\"\"\"", start + 3);
    }
    int end = start + 1;
    if (first == '"' || first == '\'') {
      while (end < source.length() && source.charAt(end) != first && source.charAt(end) != '\n') {
        end += source.charAt(end) == '\\' ? 2 : 1;
      }
      return Math.min(end + 1, source.length());
    }
    if (Character.isJavaIdentifierStart(first) || Character.isDigit(first)) {
      while (end < source.length() && Character.isJavaIdentifierPart(source.charAt(end))) {
        end++;
      }
    }
    return end;
  }

  private static int past(String source, String closer, int from) {
    int found = source.indexOf(closer, from);
    return found < 0 ? source.length() : found + closer.length();
  }
}
