package org.syncgrade.app.intake;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.syncgrade.app.intake.tree.Node;

/**
 * Moodle: {@code Full Name_participantId_assignsubmission_file}, as a folder or a prefix. A group's
 * entry looks the same, with the group's name and number.
 */
final class MoodleNaming implements Naming {
  private static final Pattern ENTRY =
      Pattern.compile("((.*?)(?:_(\\d+))?_+assignsubmission_[a-z]+)(?:_(.*))?");

  @Override
  public List<Download.Entry> claim(Node node) {
    Matcher entry = ENTRY.matcher(node.name());
    if (!entry.matches()) {
      return List.of();
    }
    String name = entry.group(2);
    String number = entry.group(3);
    // Every version of Moodle takes back a folder that ends in an underscore.
    String folder = node instanceof Node.Folder ? node.name() : entry.group(1) + "_";
    Sender sender =
        number == null
            ? Sender.of(name, Platform.MOODLE, "", name)
            : Sender.of(name + "_" + number, Platform.MOODLE, number, name).returnedAs(folder);
    return Naming.claimed(sender, node, entry.group(4));
  }
}
