package org.syncgrade.app.intake;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.syncgrade.app.intake.tree.Node;

/** Moodle: {@code Full Name_participantId_assignsubmission_file}, as a folder or a prefix. */
final class MoodleNaming implements Naming {
  private static final Pattern ENTRY =
      Pattern.compile("(.*?)(?:_(\\d+))?_+assignsubmission_[a-z]+(?:_(.*))?");

  @Override
  public List<Download.Entry> claim(Node node) {
    Matcher entry = ENTRY.matcher(node.name());
    if (!entry.matches()) {
      return List.of();
    }
    String name = entry.group(1);
    Sender sender =
        entry.group(2) == null
            ? Sender.of(name, "", name)
            : Sender.of(name + "_" + entry.group(2), entry.group(2), name).numberedByPlatform();
    return Naming.claimed(sender, node, entry.group(3));
  }
}
