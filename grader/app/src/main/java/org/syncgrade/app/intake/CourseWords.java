package org.syncgrade.app.intake;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words in the name of an entry that say what the work is, and not whose. */
public final class CourseWords {
  private static final Pattern CHINESE =
      Pattern.compile(
          "\\p{IsHan}*\\d*[班级]\\d{0,2}(?!\\d)|第.{1,2}[次周章]|(?:实验|作业)(?:报告|[一二三四五六七八九十]|\\d{1,2}(?!\\d))?|操作系统|副本|最终版|修改版|补交|源?代码");
  private static final Pattern TASK =
      Pattern.compile(
          "(?i)(?:labs?|hw|homework|assignment|project|proj|task|exercise|ex|pa|part|week|os)\\d{0,3}[a-d]?");
  private static final Pattern WORK =
      Pattern.compile(
          "(?i)(?:final|copy|v|version|new|fixed|updated|revised|late|submission|solutions?|answers?|code|src|sources?|java|main|master|report|concurrency|threads?|sync|my)\\d{0,2}");

  /** What a browser adds to a file that is downloaded twice. */
  private static final Pattern COPY = Pattern.compile(" ?\\(\\d{1,2}\\)$");

  private final Set<String> assignmentWords;

  /** Takes the assignments' ids for such words too. */
  public CourseWords(Set<String> assignmentIds) {
    assignmentWords =
        assignmentIds.stream()
            .flatMap(id -> Stream.concat(Stream.of(id.replace("-", "")), Stream.of(id.split("-"))))
            .collect(Collectors.toSet());
  }

  /** Turns full-width signs into ASCII, and drops the mark of a second copy. */
  public static String normal(String name) {
    return COPY.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceFirst("");
  }

  /** Puts spaces in place of the Chinese ones, which stand inside longer runs of characters. */
  public static String withoutChinese(String text) {
    return CHINESE.matcher(text).replaceAll(found -> " ".repeat(found.group().length()));
  }

  /** Whether it is a word such as {@code lab3}, or {@code lab} before its number. */
  public static boolean isTask(String word) {
    return TASK.matcher(word).matches();
  }

  /** Whether it names the task, an assignment or a version. */
  public boolean has(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return isTask(word)
        || WORK.matcher(word).matches()
        || assignmentWords.contains(lower)
        || assignmentWords.contains(lower.replaceFirst("^my", ""));
  }
}
