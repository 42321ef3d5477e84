package org.syncgrade.app.report.terminal;

import java.util.ArrayList;
import java.util.List;
import org.jline.utils.WCWidth;

/** Lays out text by the cells that it takes on a terminal, where a Chinese character takes two. */
public final class Columns {
  private static final String NEVER_STARTS_A_LINE = "，。；：！？、）”";

  private Columns() {}

  /** Returns the number of cells that the text takes. */
  public static int width(String text) {
    return text.codePoints().map(Columns::cells).sum();
  }

  /** Fills the text with spaces on its right. */
  public static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - width(text)));
  }

  /** Fills the text with spaces on its left. */
  public static String padLeft(String text, int width) {
    return " ".repeat(Math.max(0, width - width(text))) + text;
  }

  /** Shortens text that is too wide, and marks that it has. */
  public static String cut(String text, int width) {
    return width(text) <= width ? text : text.substring(0, fitting(text, 0, width - 3)) + "...";
  }

  /** Makes text printable and breaks it into lines, at spaces or between Chinese characters. */
  public static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    for (String raw : text.split("\n", -1)) {
      String paragraph = printable(raw);
      int start = 0;
      do {
        int end = lineEnd(paragraph, start, width);
        lines.add(paragraph.substring(start, end).stripTrailing());
        start = end;
        while (start < paragraph.length() && paragraph.charAt(start) == ' ') {
          start++;
        }
      } while (start < paragraph.length());
    }
    return lines;
  }

  /** Spells out whatever could steer a terminal or reorder its text, such as an escape. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (Character.getType(c)) {
                case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR ->
                    safe.append(c == '\t' ? " " : String.format("\\u%04x", c));
                default -> safe.appendCodePoint(c);
              }
            });
    return safe.toString();
  }

  private static int lineEnd(String text, int start, int width) {
    int end = fitting(text, start, width);
    if (end == text.length()) {
      return end;
    }
    for (int at = end; at > start; at--) {
      char next = text.charAt(at);
      boolean wide = cells(next) == 2 || cells(text.charAt(at - 1)) == 2;
      if (next == ' '
          || (wide && NEVER_STARTS_A_LINE.indexOf(next) < 0 && !Character.isLowSurrogate(next))) {
        return at;
      }
    }
    return Math.max(end, text.offsetByCodePoints(start, 1));
  }

  private static int fitting(String text, int start, int width) {
    int end = start;
    int used = 0;
    while (end < text.length()) {
      used += cells(text.codePointAt(end));
      if (used > width) {
        break;
      }
      end = text.offsetByCodePoints(end, 1);
    }
    return end;
  }

  private static int cells(int codePoint) {
    return Math.max(0, WCWidth.wcwidth(codePoint));
  }
}
