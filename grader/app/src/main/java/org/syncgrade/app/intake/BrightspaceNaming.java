package org.syncgrade.app.intake;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.syncgrade.app.intake.encoding.WrittenDates;
import org.syncgrade.app.intake.tree.Node;

/** Brightspace: {@code user-assignment - Name - date}, as a folder or a prefix. */
final class BrightspaceNaming implements Naming {
  /** Some installations leave out the space after the name. */
  private static final Pattern ENTRY =
      Pattern.compile("(\\d+)-\\d+ - (.+?) ?- ((?:(?!- ).)*\\d{4}(?:(?! - ).)*)(?: - (.+))?");

  @Override
  public List<Download.Entry> claim(Node node) {
    Matcher entry = ENTRY.matcher(node.name());
    if (!entry.matches()) {
      return List.of();
    }
    Sender sender =
        Sender.of(Naming.stem(node), Platform.BRIGHTSPACE, entry.group(1), entry.group(2))
            .at(WrittenDates.read(entry.group(3)).map(Timing::local).orElse(Timing.UNKNOWN));
    return Naming.claimed(sender, node, entry.group(4));
  }
}
