package org.syncgrade.app.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.syncgrade.app.intake.SourceFile;

/**
 * A source file beside the player, coloured.
 *
 * @param lines all of a short file; of a long one, those near the lines that the trace visits
 */
record Listing(String file, List<Line> lines) {
  private static final int SHORT_FILE = 250;
  private static final int CONTEXT = 15;
  private static final String COMMENT = "comment";
  private static final List<String> KINDS = List.of(COMMENT, "literal", "keyword");
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>//[^\\n]*+|/\\*[\\s\\S]*?(?:\\*/|\\z))"
              + "|(?<literal>\"\"\"[\\s\\S]*?\"\"\"|\"(?:[^\"\\\\\\n]++|\\\\.)*+\""
              + "|'(?:[^'\\\\\\n]|\\\\.){1,6}'|\\b(?:\\d\\w*+|true|false|null)\\b)"
              + "|(?<keyword>\\b(?:abstract|boolean|break|case|catch|class|continue|do|else|enum"
              + "|extends|final|finally|for|if|implements|import|int|interface|long|new|package"
              + "|private|protected|public|record|return|static|switch|synchronized|this|throws?"
              + "|try|var|void|volatile|while)\\b)");

  /**
   * One line.
   *
   * @param afterGap whether lines before it are left out
   */
  record Line(int number, List<Token> tokens, boolean afterGap) {
    String code() {
      return tokens.stream()
          .filter(token -> !token.kind().equals(COMMENT))
          .map(Token::text)
          .collect(Collectors.joining());
    }
  }

  /** A run of text, whose kind is empty unless it has a colour. */
  record Token(String kind, String text) {}

  /** Lists a file. Comments are left out of a lecture example, since they name the author. */
  static Listing of(SourceFile source, NavigableSet<Integer> visited, boolean comments) {
    List<List<Token>> all = tokens(source.text().stripTrailing(), comments);
    List<Line> lines = new ArrayList<>();
    int previous = 0;
    for (int number = 1; number <= all.size(); number++) {
      if (all.size() <= SHORT_FILE
          || !visited.subSet(number - CONTEXT, true, number + CONTEXT, true).isEmpty()) {
        lines.add(new Line(number, all.get(number - 1), previous != number - 1));
        previous = number;
      }
    }
    return new Listing(source.fileName(), lines);
  }

  String code(int number) {
    return lines.stream()
        .filter(line -> line.number() == number)
        .findFirst()
        .map(line -> line.code().strip())
        .orElse("");
  }

  private static List<List<Token>> tokens(String text, boolean comments) {
    List<List<Token>> lines = new ArrayList<>();
    lines.add(new ArrayList<>());
    Matcher match = TOKEN.matcher(text);
    int end = 0;
    while (match.find()) {
      add(lines, "", text.substring(end, match.start()));
      String kind =
          KINDS.stream().filter(name -> match.group(name) != null).findFirst().orElseThrow();
      boolean hidden = !comments && kind.equals(COMMENT);
      add(lines, kind, hidden ? match.group().replaceAll("[^\n]+", "") : match.group());
      end = match.end();
    }
    add(lines, "", text.substring(end));
    return lines;
  }

  private static void add(List<List<Token>> lines, String kind, String text) {
    String[] parts = text.split("\n", -1);
    for (int i = 0; i < parts.length; i++) {
      if (i > 0) {
        lines.add(new ArrayList<>());
      }
      if (!parts[i].isEmpty()) {
        lines.get(lines.size() - 1).add(new Token(kind, parts[i]));
      }
    }
  }
}
