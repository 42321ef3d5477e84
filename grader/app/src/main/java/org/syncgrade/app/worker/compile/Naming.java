package org.syncgrade.app.worker.compile;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.syncgrade.checks.Assignment;

/** How plainly the names of a class, its file and its folders point at an assignment. */
final class Naming {
  /** The strength of the starter's own class name, which nothing outweighs. */
  static final int STARTER = 100;

  /** A name that is the id itself. */
  static final int EXACT = 4;

  private static final int CONTAINED = 2;
  private static final Pattern WORD = Pattern.compile("\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?\\p{Ll}+");

  private Naming() {}

  /** Returns 0 where nothing is named after the assignment. */
  static int strength(Declared type, Assignment<?> assignment) {
    String id = assignment.id();
    int folder = type.file().folders().stream().mapToInt(name -> match(name, id)).max().orElse(0);
    int file = Math.min(1, match(type.file().stem(), id));
    int own = ofClass(type, assignment);
    return (own > 0 ? own : file) + folder;
  }

  static int ofClass(Declared type, Assignment<?> assignment) {
    String name = type.type().name();
    return name.equals(assignment.starterClass()) ? STARTER : match(name, assignment.id());
  }

  static int match(String name, String id) {
    List<String> words = words(name);
    String joined = String.join("", words);
    String wanted = id.replace("-", "");
    if (!name.matches(".*\\d.*") && (joined.equals(wanted) || joined.equals("my" + wanted))) {
      return EXACT;
    }
    return joined.contains(wanted) || words.containsAll(words(id)) ? CONTAINED : 0;
  }

  /** Tells whether one id says all that another does and more, as {@code bounded-tas-lock} does. */
  static boolean refines(Assignment<?> longer, Assignment<?> shorter) {
    return !longer.id().equals(shorter.id()) && words(longer.id()).containsAll(words(shorter.id()));
  }

  private static List<String> words(String name) {
    return WORD.matcher(name).results().map(word -> word.group().toLowerCase(Locale.ROOT)).toList();
  }
}
