package org.syncgrade.app.intake;

import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.syncgrade.app.intake.tree.Archive;
import org.syncgrade.app.intake.tree.FileKinds;
import org.syncgrade.app.intake.tree.Node;
import org.syncgrade.engine.trace.Message;

/** A class's work, split by student. No source is read until its entry is asked for it. */
public final class Download implements Closeable {
  private final List<Entry> entries;
  private final List<Entry> loose;
  private final List<String> ignored;
  private final List<Archive> archives;

  Download(List<Entry> entries, List<Entry> loose, List<String> ignored, List<Archive> archives) {
    this.entries = entries;
    this.loose = loose;
    this.ignored = ignored;
    this.archives = archives;
  }

  /** Returns one entry for each student, in the same order on every machine. */
  public List<Entry> entries() {
    return entries;
  }

  /** Returns those of the ignored files that are work after all if a class list says whose. */
  public List<Entry> loose() {
    return loose;
  }

  /** Returns the names of loose files that do not look like anybody's work. */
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
    private final List<String> names;
    private final List<String> superseded;

    private List<Entry> pieces = List.of(this);

    Entry(Sender sender, List<Node> parts, List<String> names, List<String> superseded) {
      this.sender = sender;
      this.parts = parts;
      this.names = names;
      this.superseded = superseded;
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
                      .thenComparing(s -> s.name().isEmpty())
                      .thenComparing(s -> s.returnName().isEmpty())
                      .thenComparing(
                          s ->
                              !FileKinds.isSource(s.returnName())
                                  && !s.returnName().endsWith(".zip")))
              .orElseThrow();
      List<String> names = kept.stream().flatMap(entry -> entry.names.stream()).distinct().toList();
      Entry joined =
          new Entry(
              sender,
              kept.stream().flatMap(entry -> entry.parts.stream()).distinct().toList(),
              names,
              entries.stream()
                  .flatMap(entry -> Stream.concat(entry.superseded.stream(), entry.names.stream()))
                  .filter(name -> !names.contains(name))
                  .distinct()
                  .toList());
      joined.pieces = List.copyOf(entries);
      return joined;
    }

    /** Returns the entries that were joined into it, each with what its own name says. */
    public List<Entry> pieces() {
      return pieces;
    }

    /** Returns the files and folders of the download that it is made of. */
    public List<String> names() {
      return names;
    }

    /** Returns the files and folders of earlier attempts, which are not graded. */
    public List<String> superseded() {
      return superseded;
    }

    /** Returns its files, as they were handed in. */
    public OriginalFiles files() throws IOException {
      return OriginalFiles.of(parts);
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
      if (superseded.isEmpty() || !handIn.sources().isEmpty()) {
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
