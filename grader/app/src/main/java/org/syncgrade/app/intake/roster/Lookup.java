package org.syncgrade.app.intake.roster;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.syncgrade.app.intake.Sender;

/** Finds the student whom a sender stands for. Where the signs disagree, it finds nobody. */
public final class Lookup {
  private static final Pattern WORD =
      Pattern.compile("\\p{IsHan}+|[\\p{L}\\p{M}\\p{N}&&\\P{IsHan}]+");
  private static final int MAX_WORDS = 6;

  /** Anything shorter inside a name, such as the 3 of {@code lab-3}, is too likely by chance. */
  private static final int MIN_EMBEDDED_ID = 3;

  private final Map<String, Set<Student>> byId = new HashMap<>();
  private final Map<String, Set<Student>> byAlias = new HashMap<>();
  private final Map<String, Set<Student>> byName = new HashMap<>();

  /** Indexes a roster. */
  public Lookup(Roster roster) {
    for (Student student : roster.students()) {
      index(byId, idKey(student.id()), student);
      index(byAlias, unpadded(idKey(student.id())), student);
      Stream.concat(Stream.of(student.id()), student.aliases().stream())
          .flatMap(alias -> Stream.of(alias, alias.replaceFirst("@.*", "")))
          .forEach(alias -> index(byAlias, idKey(alias), student));
      // Canvas writes Jane Doe as doejane, so each word may come first.
      List<String> words = new ArrayList<>(words(student.name()));
      for (int i = 0; i < words.size(); i++) {
        Collections.rotate(words, 1);
        index(byName, String.join("", words), student);
      }
    }
  }

  /** Returns the one student who fits. */
  public Optional<Student> find(Sender sender) {
    Set<Student> identified = identified(sender);
    Set<Student> named = named(sender);
    if (identified.isEmpty()) {
      return only(named);
    }
    if (named.isEmpty()) {
      return only(identified);
    }
    Set<Student> both = new HashSet<>(identified);
    both.retainAll(named);
    // A platform's own number may equal somebody's student number by chance.
    return only(both.isEmpty() && sender.platformNumber() ? named : both);
  }

  /** Whether the sender's id, and not just a name, is that of {@code student}. */
  boolean hasIdOf(Sender sender, Student student) {
    return identified(sender).contains(student);
  }

  /** Whether the sender bears the name of {@code student}. */
  public boolean hasNameOf(Sender sender, Student student) {
    return named(sender).contains(student);
  }

  private Set<Student> identified(Sender sender) {
    for (String id : Stream.concat(sender.id().stream(), sender.email().stream()).toList()) {
      Set<Student> found = withId(idKey(id));
      if (found.isEmpty() && !sender.platformNumber()) {
        // A spreadsheet, or the student, may have dropped the leading zeros.
        found = byAlias.getOrDefault(unpadded(idKey(id)), Set.of());
      }
      if (!found.isEmpty()) {
        return found;
      }
    }
    String text = sender.platformNumber() ? sender.name().orElse("") : sender.entry();
    Set<Student> whole = withId(idKey(text));
    return whole.isEmpty()
        ? longest(text, "-", span -> span.length() < MIN_EMBEDDED_ID ? Set.of() : withId(span))
        : whole;
  }

  private Set<Student> withId(String key) {
    return byId.getOrDefault(key, byAlias.getOrDefault(key, Set.of()));
  }

  private Set<Student> named(Sender sender) {
    String text = sender.name().orElse(sender.entry());
    if (sender.platformNumber()) {
      // A platform gives the whole name, so a part of it proves nothing.
      String familyNameFirst = text.replaceFirst("^(\\p{IsHan}+) (\\p{IsHan}+)$", "$2$1");
      return Stream.of(text, text.replaceAll("[\\d_]", ""), familyNameFirst)
          .map(name -> byName.getOrDefault(String.join("", words(name)), Set.of()))
          .filter(found -> !found.isEmpty())
          .findFirst()
          .orElse(Set.of());
    }
    return longest(text, "", span -> byName.getOrDefault(span, Set.of()));
  }

  /** Looks up runs of adjacent words, and returns what the longest that fit anybody find. */
  private static Set<Student> longest(
      String text, String joint, Function<String, Set<Student>> find) {
    List<String> words = words(text);
    Set<Student> found = new HashSet<>();
    for (int length = Math.min(words.size(), MAX_WORDS); length > 0 && found.isEmpty(); length--) {
      for (int start = 0; start + length <= words.size(); start++) {
        found.addAll(find.apply(String.join(joint, words.subList(start, start + length))));
      }
    }
    return found;
  }

  private static List<String> words(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    // Rosters pad a two-character name to the width of three.
    return WORD.matcher(plain.replaceFirst("^(\\p{IsHan}) +(\\p{IsHan})$", "$1$2"))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static String idKey(String id) {
    return String.join("-", words(id));
  }

  private static String unpadded(String id) {
    return id.replaceFirst("^0+(?=\\d+$)", "");
  }

  private static void index(Map<String, Set<Student>> index, String key, Student student) {
    if (!key.isEmpty()) {
      index.computeIfAbsent(key, unused -> new HashSet<>()).add(student);
    }
  }

  private static Optional<Student> only(Set<Student> students) {
    return students.size() == 1 ? students.stream().findFirst() : Optional.empty();
  }
}
