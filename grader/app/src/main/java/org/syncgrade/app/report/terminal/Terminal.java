package org.syncgrade.app.report.terminal;

import java.io.PrintWriter;

/** Where text goes. All that passes through here is safe to show, whoever wrote it. */
public final class Terminal {
  /** The cells that a line may take. */
  public static final int WIDTH = 80;

  private final PrintWriter out;
  private final boolean colour;

  /** A way to make text stand out. */
  public enum Style {
    PLAIN(0),
    BOLD(1),
    FAINT(2),
    RED(31),
    GREEN(32),
    YELLOW(33);

    private final int code;

    Style(int code) {
      this.code = code;
    }
  }

  /** A part of a line. */
  public record Span(Style style, String text) {}

  /** Writes to {@code out}, with or without colour. */
  public Terminal(PrintWriter out, boolean colour) {
    this.out = out;
    this.colour = colour;
  }

  /** Prints one line. */
  public void line(String text) {
    line(new Span(Style.PLAIN, text));
  }

  /** Prints one line in several styles. */
  public void line(Span... spans) {
    StringBuilder line = new StringBuilder();
    for (Span span : spans) {
      String text = Columns.printable(span.text());
      boolean styled = colour && span.style() != Style.PLAIN && !text.isBlank();
      line.append(styled ? "\033[" + span.style().code + "m" + text + "\033[0m" : text);
    }
    // CI runners obey lines that start with "::", and "##[" anywhere in a line.
    out.println(
        line.toString()
            .stripTrailing()
            .replaceFirst("^(\\p{Zs}*)::", "$1: :")
            .replaceAll("##(\\w*\\[)", "# #$1"));
    out.flush();
  }

  /** Prints wrapped text. */
  public void paragraph(int indent, String text) {
    Columns.wrap(text, WIDTH - indent).forEach(line -> line(" ".repeat(indent) + line));
  }
}
