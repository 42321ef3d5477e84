package org.syncgrade.app.intake;

import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.syncgrade.app.intake.tree.Archive;
import org.syncgrade.app.intake.tree.Node;
import org.syncgrade.engine.trace.Message;

/** A class's work, split by student. No source is read until its entry is asked for it. */
public final class Download implements Closeable {
  private final List<Entry> entries;
  private final List<String> ignored;
  private final List<Archive> archives;

  Download(List<Entry> entries, List<String> ignored, List<Archive> archives) {
    this.entries = entries;
    this.ignored = ignored;
    this.archives = archives;
  }

  /** Returns one entry for each student, in the same order on every machine. */
  public List<Entry> entries() {
    return entries;
  }

  /** Returns the names of loose files that are nobody's work. */
  public List<String> ignored() {
    return ignored;
  }

  @Override
  public void close() throws IOException {
    for (Archive archive : archives) {
      archive.close();
    }
  }

  /** One student's part of a download. */
  public static final class Entry {
    private final Sender sender;
    private final List<Node> parts;
    private final boolean hasEarlierAttempts;

    Entry(Sender sender, List<Node> parts, boolean hasEarlierAttempts) {
      this.sender = sender;
      this.parts = parts;
      this.hasEarlierAttempts = hasEarlierAttempts;
    }

    /**
     * Joins entries of one student. Where the download dates them all, only the newest attempt
     * counts; otherwise nothing says which was meant, and they count as one hand-in.
     */
    public static Entry join(List<Entry> entries) {
      List<Entry> kept = entries;
      if (entries.stream().allMatch(entry -> entry.moment().isPresent())) {
        Instant newest =
            entries.stream()
                .flatMap(e -> e.moment().stream())
                .max(Instant::compareTo)
                .orElseThrow();
        kept = entries.stream().filter(e -> e.moment().equals(Optional.of(newest))).toList();
      }
      Sender sender =
          kept.stream()
              .map(Entry::sender)
              .min(
                  Comparator.comparing((Sender s) -> !s.timing().markedLate())
                      .thenComparing(s -> s.name().isEmpty()))
              .orElseThrow();
      return new Entry(
          sender,
          kept.stream().flatMap(entry -> entry.parts.stream()).toList(),
          kept.size() < entries.size() || kept.stream().anyMatch(e -> e.hasEarlierAttempts));
    }

    /** Returns whose it is. */
    public Sender sender() {
      return sender;
    }

    /**
     * Reads the work. Several entries may be read at once.
     *
     * @throws IOException if this machine fails; a fault of the hand-in is its refusal instead
     */
    public HandIn read() throws IOException {
      HandIn handIn = SourceCollector.collect(sender, parts);
      if (!hasEarlierAttempts || !handIn.sources().isEmpty()) {
        return handIn;
      }
      List<Message> notes = new ArrayList<>(handIn.notes());
      notes.add(Message.of("intake.earlier-attempt"));
      return new HandIn(sender, handIn.sources(), handIn.refusal(), List.copyOf(notes));
    }

    private Optional<Instant> moment() {
      return sender.timing().instant(ZoneOffset.UTC);
    }
  }
}
