package org.syncgrade.app.intake;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Finds Java that was pasted into the text box of Moodle or Canvas, which save it as a page. */
final class PastedCode {
  private static final Pattern PAGE = Pattern.compile("(?:.*_)?(?:online)?text\\.html");
  private static final Pattern LINE_END =
      Pattern.compile("(?i)(?:<br\\b[^<>]*>|</(?:p|div|li|pre|h\\d|tr)>)\\n?");

  /** In lower case only, so that a type argument which was not escaped stays. */
  private static final Pattern TAG =
      Pattern.compile("</?(?:[a-z][a-z0-9]*)(?:\\s[^<>;]*(?:\"[^\"<>]*\"[^<>;]*)?)?/?>|<![^<>]*>");

  private static final Pattern START =
      Pattern.compile(
          "(?m)^[ \\t]*(?:(?:package|import) [\\w.* ]+;|(?:(?:public|final|abstract) )*class \\S+[^;{}]{0,200}\\{)");

  private PastedCode() {}

  static boolean isPage(String fileName) {
    return PAGE.matcher(fileName).matches();
  }

  /** Returns the code without the prose before and after it, if there is a class. */
  static Optional<String> in(String html) {
    String lines = LINE_END.matcher(html.replace("\r", "")).replaceAll("\n");
    String text =
        StringEscapeUtils.unescapeHtml4(TAG.matcher(lines).replaceAll(""))
            .replace("&apos;", "'")
            .replace('\u00A0', ' ');
    Matcher start = START.matcher(text);
    int end = text.lastIndexOf('}');
    return start.find() && start.start() < end
        ? Optional.of(text.substring(start.start(), end + 1) + "\n")
        : Optional.empty();
  }
}
