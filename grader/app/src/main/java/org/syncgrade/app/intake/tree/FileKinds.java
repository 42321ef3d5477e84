package org.syncgrade.app.intake.tree;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a name says about a file. */
public final class FileKinds {
  private static final String COPY = "(?: ?\\(\\d+\\))?";
  private static final Pattern SOURCE =
      Pattern.compile("(?i)(?:\\.java" + COPY + ")+(?:\\.txt)*\\s*$");
  private static final Pattern ARCHIVE =
      Pattern.compile("(?i)(?:\\.(?:zip|7z|rar|tar|tgz|gz|bz2|xz))+$");

  /** Documents are listed because many are zips, and backups because they hold old code. */
  private static final Pattern NEVER_SOURCE =
      Pattern.compile(
          "(?i)(?:~|\\.(?:class|pdf|(?:doc|xls|ppt)[xm]?|od[tsp]|wps|pages|vsdx|xmind|png|jpe?g|gif"
              + "|bmp|mp4|mov|avi|exe|dll|so|html?|md|xml|iml|csv|bak|orig|swp))$");

  private static final Pattern NEVER_DATA =
      Pattern.compile(
          "(?i)(?:~|\\.(?:class|jar|iml|pdf|(?:doc|ppt)[xm]?|od[tp]|wps|pages|exe|dll|so|bak|orig|swp))$");

  private static final Set<String> LITTER =
      Set.of("__macosx", "node_modules", "thumbs.db", "desktop.ini", "$recycle.bin");

  private FileKinds() {}

  /** Whether it names Java source, perhaps as a browser or Notepad renamed it. */
  public static boolean isSource(String name) {
    return SOURCE.matcher(name).find();
  }

  /** Whether it claims to be an archive. The first bytes have the last word. */
  public static boolean isArchive(String name) {
    return ARCHIVE.matcher(name).find();
  }

  /** Whether it names a document, picture, program or editor's backup. */
  public static boolean isNeverSource(String name) {
    return NEVER_SOURCE.matcher(name).find();
  }

  /** Whether a program may want to read it, as it would not a report or what a compiler made. */
  public static boolean mayBeData(String name) {
    return !NEVER_DATA.matcher(name).find() && !isSource(name) && !isArchive(name);
  }

  /** Whether a tool or operating system left it behind. */
  public static boolean isLitter(String name) {
    return name.startsWith(".")
        || name.startsWith("~$")
        || LITTER.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Returns a file's name without the extensions known here. */
  public static String stem(String name) {
    String stem = name;
    for (Pattern extension : List.of(ARCHIVE, SOURCE, NEVER_SOURCE)) {
      stem = extension.matcher(stem).replaceFirst("");
    }
    stem = stem.replaceFirst("(?i)\\.(?:txt|rtf|tex|heic|webp)$", "");
    return stem.isBlank() ? name : stem;
  }
}
