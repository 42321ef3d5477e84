package org.syncgrade.app.intake.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises a column by its heading, whatever its case, spacing and punctuation. */
public final class Headings {
  private final List<String> names;

  /** The same headings are asked about for each row of a table. */
  private volatile Answer last = new Answer(List.of(), List.of());

  private record Answer(List<String> headings, List<Integer> columns) {}

  private Headings(List<String> names) {
    this.names = names;
  }

  /** Takes the names that a column goes by, best first, separated by {@code |}. */
  public static Headings of(String names) {
    return new Headings(Stream.of(names.split("\\|")).map(Headings::bare).toList());
  }

  /** Returns the columns of {@code header} that go by one of the names, best first. */
  public List<Integer> allIn(Row header) {
    Answer known = last;
    if (!known.headings().equals(header.cells())) {
      known = new Answer(header.cells(), find(header));
      last = known;
    }
    return known.columns();
  }

  private List<Integer> find(Row header) {
    List<Set<String>> readings = header.cells().stream().map(Headings::readings).toList();
    return names.stream()
        .flatMap(
            name ->
                IntStream.range(0, readings.size())
                    .filter(i -> readings.get(i).contains(name))
                    .boxed())
        .distinct()
        .toList();
  }

  /** Returns the best such column, or -1. */
  public int in(Row header) {
    return allIn(header).stream().findFirst().orElse(-1);
  }

  /**
   * A heading such as "学号 (Student ID)" is also known by its Chinese half, and "Name 2" as "Name".
   */
  private static Set<String> readings(String heading) {
    if (heading.matches("(?s).*[,;|\\t].*")) {
      // A whole line, split at the wrong separator.
      return Set.of();
    }
    String bare = bare(heading);
    return Set.copyOf(List.of(bare, bare.replaceAll("[a-z]", ""), bare.replaceFirst("\\d$", "")));
  }

  private static String bare(String heading) {
    return Normalizer.normalize(heading, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
