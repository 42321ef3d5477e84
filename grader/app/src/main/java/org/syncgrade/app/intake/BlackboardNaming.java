package org.syncgrade.app.intake;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.syncgrade.app.intake.encoding.TextDecoder;
import org.syncgrade.app.intake.tree.Node;

/** Blackboard: {@code assignment_user_attempt_timestamp_file}, and a receipt for each attempt. */
final class BlackboardNaming implements Naming {
  /** The word for "attempt" is translated, so the timestamp is the anchor. */
  private static final Pattern ENTRY =
      Pattern.compile("(.+?_.+?)_\\p{L}+_(\\d{4}(?:-\\d\\d){5})(?:\\.txt|_(.+))");

  private static final Pattern RECEIPT = Pattern.compile("[^:：\\n]+[:：] *(.+?) *\\((.+)\\)");
  private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd-HH-mm-ss");
  private static final int RECEIPT_BYTES = 1024;

  /** The assignment's title. It and a user name may both hold underscores. */
  private final String sharedPrefix;

  BlackboardNaming(List<Node> nodes) {
    List<String> heads =
        nodes.stream()
            .map(node -> ENTRY.matcher(node.name()))
            .filter(Matcher::matches)
            .map(m -> m.group(1))
            .sorted()
            .toList();
    String prefix = heads.isEmpty() ? "" : heads.get(0);
    do {
      prefix = prefix.substring(0, prefix.lastIndexOf('_', prefix.length() - 2) + 1);
    } while (!prefix.isEmpty() && !heads.get(heads.size() - 1).startsWith(prefix));
    sharedPrefix = prefix;
  }

  @Override
  public List<Download.Entry> claim(Node node) {
    Matcher entry = ENTRY.matcher(node.name());
    if (!entry.matches()) {
      return List.of();
    }
    String head = entry.group(1);
    String user =
        head.substring(sharedPrefix.isEmpty() ? head.lastIndexOf('_') + 1 : sharedPrefix.length());
    Timing timing;
    try {
      timing = Timing.local(LocalDateTime.parse(entry.group(2), STAMP));
    } catch (DateTimeException notADate) {
      return List.of();
    }
    if (entry.group(3) == null && node instanceof Node.File receipt) {
      Sender sender = Sender.of(head, Platform.BLACKBOARD, user, nameIn(receipt)).at(timing);
      return List.of(new Download.Entry(sender, List.of(), List.of(node.name()), List.of()));
    }
    return Naming.claimed(
        Sender.of(head, Platform.BLACKBOARD, user, "").at(timing), node, entry.group(3));
  }

  private static String nameIn(Node.File receipt) {
    try {
      Matcher firstLine = RECEIPT.matcher(TextDecoder.text(receipt.head(RECEIPT_BYTES)));
      return firstLine.lookingAt() ? firstLine.group(1) : "";
    } catch (IOException unreadable) {
      return "";
    }
  }
}
