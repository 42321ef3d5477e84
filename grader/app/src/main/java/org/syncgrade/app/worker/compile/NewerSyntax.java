package org.syncgrade.app.worker.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.text.JavaToken;

/** Recognises the syntax of Java 18 to 25 in a source that an older compiler cannot parse. */
final class NewerSyntax {
  /** The release of instance {@code main} methods and compact source files. */
  static final int LATER_MAIN = 25;

  private static final int FLEXIBLE_CONSTRUCTORS = 25;

  /**
   * In a text of tokens, each followed by a space. A keyword is no name, and a literal is {@code
   * 0}.
   */
  private static final String NAME = "\\p{javaJavaIdentifierStart}\\S* ";

  private static final String TYPE =
      "(?:" + NAME + "\\. ){0,9}" + NAME + "(?:< [^;(){}]{0,200}> )?";
  private static final String VARIABLE = "(?:final )?" + TYPE + "(?:\\[ ] ){0,9}" + NAME;
  private static final String PRIMITIVE = "(?:boolean|byte|char|short|int|long|float|double) ";

  private static final Map<Pattern, Integer> FORMS =
      Map.of(
          form("(?:instanceof|case) (?:" + TYPE + "\\( ){1,9}" + VARIABLE), 21,
          form("(?:instanceof|case) " + TYPE + "\\( \\) (?!;)"), 21,
          form("case " + VARIABLE + "(?:- >|:|when|,) "), 21,
          form("case null "), 21,
          form("_ (?:= |: |, |\\) |- > )"), 22,
          form("import module " + NAME), 25,
          form("(?:instanceof|case) " + PRIMITIVE + "(?![\\[.])"), Feature.PREVIEW,
          form("(?:STR|FMT) \\. 0 "), Feature.PREVIEW);

  /** Errors of JDK 17 for what Java 21 allows in a {@code switch} or after {@code instanceof}. */
  private static final Set<String> LIFTED_IN_21 =
      Set.of("compiler.err.instanceof.pattern.no.subtype");

  private NewerSyntax() {}

  /** Returns the first use of each feature. The errors tell what the tokens alone do not. */
  static List<Feature> in(SourceFile source, List<Problem> problems) {
    List<JavaToken> tokens = JavaToken.of(source.text());
    StringBuilder text = new StringBuilder();
    for (JavaToken token : tokens) {
      text.append(token.text().matches("(?s)[\"'].*") ? "0" : token.text()).append(' ');
    }
    List<Feature> found = new ArrayList<>();
    FORMS.forEach(
        (form, release) -> {
          Matcher use = form.matcher(text);
          if (use.find()) {
            int index = (int) text.substring(0, use.start()).chars().filter(c -> c == ' ').count();
            found.add(new Feature(release, source, tokens.get(index).line()));
          }
        });
    int main = topLevelMain(tokens);
    if (main >= 0) {
      found.add(new Feature(LATER_MAIN, source, tokens.get(main).line()));
    }
    for (Problem problem : problems) {
      int line = problem.error().line();
      if (!source.equals(problem.source())) {
        continue;
      }
      if (LIFTED_IN_21.contains(problem.code())
          || (problem.isPreview() && problem.error().text().contains("patterns in switch"))
          || isQualifiedConstant(problem)) {
        found.add(new Feature(21, source, line));
      } else if (problem.code().contains("call.must.be.first.stmt")
          || problem
              .error()
              .text()
              .matches("(?s)(flexible constructors|statements before super).*")) {
        found.add(new Feature(FLEXIBLE_CONSTRUCTORS, source, line));
      }
    }
    return found;
  }

  /** Tells whether it is a compact source file: one whose {@code main} is in no class. */
  static boolean isCompact(SourceFile source) {
    return source.text().contains("main") && topLevelMain(JavaToken.of(source.text())) >= 0;
  }

  /** A brace too many also leaves a method outside its class, but is then unbalanced. */
  private static int topLevelMain(List<JavaToken> tokens) {
    int depth = 0;
    int main = -1;
    for (int i = 0; i < tokens.size() && depth >= 0; i++) {
      String text = tokens.get(i).text();
      depth += text.equals("{") ? 1 : text.equals("}") ? -1 : 0;
      if (depth == 0 && i > 0 && text.equals("main") && tokens.get(i - 1).text().equals("void")) {
        main = i;
      }
    }
    return depth == 0 ? main : -1;
  }

  private static boolean isQualifiedConstant(Problem problem) {
    return problem.code().contains("enum.label.must.be")
        && problem.error().code().matches(".*\\bcase\\s+\\w+\\s*\\..*");
  }

  private static Pattern form(String tokens) {
    return Pattern.compile("(?<![^ ])" + tokens);
  }
}
