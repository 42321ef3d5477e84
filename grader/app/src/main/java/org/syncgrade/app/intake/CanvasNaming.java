package org.syncgrade.app.intake;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.syncgrade.app.intake.tree.FileKinds;
import org.syncgrade.app.intake.tree.Node;

/**
 * Canvas: {@code name[_LATE]_userId_attachmentId_file}, and for a quiz {@code
 * nameUserId_question_questionId_attachmentId_file}. For group work the name is the group's.
 */
final class CanvasNaming implements Naming {
  private static final Pattern ANONYMOUS =
      Pattern.compile("(LATE_)?anon_([A-Za-z0-9]+)_(?:\\d+_)?(.+)");
  private static final Pattern TYPED =
      Pattern.compile("(.*?)(_LATE)?_(\\d+)_((?:text|link)\\.html)");
  private static final Pattern NUMBERS = Pattern.compile("(?=(_LATE)?_(\\d+)_(\\d+)_(.+))");
  private static final Pattern QUIZ =
      Pattern.compile("(.*?)(\\d+)_question_(\\d+)_(\\d{1,18})_(.+)");
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}_-]*");

  /** How long the two numbers are in the names that can be read in only one way. */
  private final Set<String> usualShapes;

  private final boolean plausible;

  /** For each student's question of a quiz, the upload with the highest number. */
  private final Map<String, Long> newest = new HashMap<>();

  private record Reading(String name, boolean late, String user, String attachment, String file) {
    String shape() {
      return user.length() + "/" + attachment.length();
    }
  }

  CanvasNaming(List<Node> nodes) {
    nodes.stream()
        .map(node -> QUIZ.matcher(node.name()))
        .filter(Matcher::matches)
        .forEach(quiz -> newest.merge(question(quiz), Long.valueOf(quiz.group(4)), Math::max));
    List<List<Reading>> all =
        nodes.stream().map(CanvasNaming::readings).filter(r -> !r.isEmpty()).toList();
    usualShapes =
        all.stream()
            .filter(r -> r.size() == 1)
            .map(r -> r.get(0).shape())
            .collect(Collectors.toSet());
    plausible =
        isPlausible(all.stream().flatMap(readings -> likeliest(readings).stream()).toList());
  }

  /** People's own names can have the shape too: os_2301_20230017_x.zip, alice_2026_1_hw.zip. */
  private static boolean isPlausible(List<Reading> all) {
    long names = all.stream().map(Reading::name).distinct().count();
    long users = all.stream().map(Reading::user).distinct().count();
    boolean onePrefix =
        names == 1 && all.size() > 1 && all.stream().allMatch(it -> FileKinds.isArchive(it.file()));
    return 2 * names <= 3 * users && !onePrefix;
  }

  private Optional<Reading> likeliest(List<Reading> readings) {
    return readings.stream()
        .min(
            Comparator.comparing((Reading reading) -> !reading.late())
                .thenComparing(reading -> !usualShapes.contains(reading.shape()))
                .thenComparing(reading -> reading.user().length() < 3));
  }

  @Override
  public List<Download.Entry> claim(Node node) {
    Matcher quiz = QUIZ.matcher(node.name());
    if (quiz.matches()) {
      Sender sender = Sender.of(Naming.stem(node), Platform.CANVAS, quiz.group(2), quiz.group(1));
      return Long.valueOf(quiz.group(4)).equals(newest.get(question(quiz)))
          ? Naming.claimed(sender, node, quiz.group(5))
          : List.of(new Download.Entry(sender, List.of(), List.of(), List.of(node.name())));
    }
    Matcher anonymous = ANONYMOUS.matcher(node.name());
    if (anonymous.matches()) {
      return claim(
          node,
          new Reading("", anonymous.group(1) != null, anonymous.group(2), "", anonymous.group(3)));
    }
    Matcher typed = TYPED.matcher(node.name());
    if (typed.matches() && readings(node).isEmpty()) {
      return claim(
          node,
          new Reading(typed.group(1), typed.group(2) != null, typed.group(3), "", typed.group(4)));
    }
    return likeliest(readings(node))
        .filter(reading -> plausible)
        .map(reading -> claim(node, reading))
        .orElse(List.of());
  }

  private static String question(Matcher quiz) {
    return quiz.group(2) + "/" + quiz.group(3);
  }

  /** Canvas takes feedback back under the name of an upload, and typed text is none. */
  private static List<Download.Entry> claim(Node node, Reading reading) {
    boolean typed = reading.attachment().isEmpty() && reading.file().matches("(text|link)\\.html");
    Sender sender =
        Sender.of(Naming.stem(node), Platform.CANVAS, reading.user(), reading.name())
            .returnedAs(typed ? "" : node.name())
            .at(new Timing(Optional.empty(), Optional.empty(), reading.late()));
    return Naming.claimed(sender, node, reading.file());
  }

  /** A student's or file's own name may hold numbers too, so there can be several readings. */
  private static List<Reading> readings(Node node) {
    if (node instanceof Node.Folder || QUIZ.matcher(node.name()).matches()) {
      return List.of();
    }
    return NUMBERS
        .matcher(node.name())
        .results()
        .map(
            at ->
                new Reading(
                    node.name().substring(0, at.start()),
                    at.group(1) != null,
                    at.group(2),
                    at.group(3),
                    at.group(4)))
        .filter(
            reading -> NAME.matcher(reading.name()).matches() && !reading.name().endsWith("_LATE"))
        .toList();
  }
}
