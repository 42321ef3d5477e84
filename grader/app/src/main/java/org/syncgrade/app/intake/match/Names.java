package org.syncgrade.app.intake.match;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Compares the names of people and teams, whatever their case, accents and punctuation. */
final class Names {
  private static final Pattern WORD =
      Pattern.compile("\\p{IsHan}+|[\\p{L}\\p{M}\\p{N}&&\\P{IsHan}]+");
  private static final Pattern TEAM_WORD =
      Pattern.compile("^(?:team|group|第)|(?:team|group|小组|组|队)$");

  /** Below this length, one letter more or less makes another name. */
  private static final int LONG_WORD = 6;

  private Names() {}

  static List<String> words(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("[\\u0300-\\u036F'’]", "")
            .toLowerCase(Locale.ROOT)
            .replace("ß", "ss")
            .replace('ł', 'l')
            .replace('ø', 'o')
            .replace('đ', 'd')
            .replace('ı', 'i');
    return WORD.matcher(plain).results().map(MatchResult::group).toList();
  }

  /** Returns a name as one word, which is how Canvas writes it. */
  static String joined(String name) {
    return String.join("", words(name));
  }

  /** Returns it with each word first in turn, since the family name may stand at either end. */
  static Set<String> inAnyOrder(String name) {
    List<String> words = new ArrayList<>(words(name));
    Set<String> orders = new LinkedHashSet<>();
    for (int i = 0; i < words.size(); i++) {
      orders.add(String.join("", words));
      Collections.rotate(words, 1);
    }
    return orders;
  }

  /** Is the same for "Team 3", "group-03", "第3组" and "3". */
  static String ofTeam(String name) {
    String bare = TEAM_WORD.matcher(joined(name)).replaceAll("").replaceFirst("^0+(?=\\d+$)", "");
    return bare.isEmpty() ? joined(name) : bare;
  }

  /** Whether one may be the other with its words in any order and no spaces. */
  static boolean haveSameLetters(String one, String other) {
    return Arrays.equals(
        joined(one).chars().sorted().toArray(), joined(other).chars().sorted().toArray());
  }

  static boolean isChinese(String text) {
    return text.codePoints()
        .anyMatch(c -> Character.UnicodeScript.of(c) == Character.UnicodeScript.HAN);
  }

  /**
   * Whether two names cannot be one person's. A name that only shortens the other does not clash,
   * and neither does one in another script, which says nothing either way.
   */
  static boolean clash(String one, String other) {
    if (isChinese(one) && isChinese(other)) {
      Set<String> orders = inAnyOrder(one.replaceAll("\\P{IsHan}", " "));
      return Collections.disjoint(orders, inAnyOrder(other.replaceAll("\\P{IsHan}", " ")));
    }
    List<String> these = spelt(one);
    List<String> those = spelt(other);
    if (these.isEmpty() || those.isEmpty() || script(these) != script(those)) {
      return false;
    }
    return Collections.disjoint(
            inAnyOrder(String.join(" ", these)), inAnyOrder(String.join(" ", those)))
        && !shortens(these, those)
        && !shortens(those, these);
  }

  private static List<String> spelt(String name) {
    return words(name).stream()
        .filter(word -> !isChinese(word) && Character.isLetter(word.codePointAt(0)))
        .toList();
  }

  private static Character.UnicodeScript script(List<String> words) {
    return Character.UnicodeScript.of(words.get(0).codePointAt(0));
  }

  private static boolean shortens(List<String> shorter, List<String> longer) {
    List<String> left = new ArrayList<>(longer);
    for (String word : shorter) {
      Optional<String> twin =
          left.stream()
              .filter(other -> isAlike(word, other))
              .min(Comparator.comparing(other -> !other.equals(word)));
      if (twin.isEmpty()) {
        return false;
      }
      left.remove(twin.get());
    }
    return true;
  }

  private static boolean isAlike(String word, String other) {
    return other.startsWith(word)
        || (word.length() >= LONG_WORD
            && LevenshteinDistance.getDefaultInstance().apply(word, other) <= 1);
  }
}
