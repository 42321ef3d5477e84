package org.syncgrade.app.intake;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.syncgrade.app.intake.encoding.TextDecoder;
import org.syncgrade.app.intake.tree.Node;
import org.syncgrade.app.intake.tree.Refusal;

/** Gradescope: numbered folders, and beside them a YAML file that says whose each is. */
final class GradescopeNaming implements Naming {
  static final String METADATA = "submission_metadata.yml";

  private static final Pattern TIME =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[ T](\\d\\d:\\d\\d:\\d\\d)[.\\d]* *(Z|[-+][\\d:]+)?");

  private final Map<String, List<Sender>> submitters = new HashMap<>();

  GradescopeNaming(List<Node> nodes) throws IOException {
    for (Node node : nodes) {
      if (node instanceof Node.File file && file.name().equals(METADATA)) {
        try {
          fields(parse(file).orElse(null))
              .forEach((folder, about) -> submitters.put(folder, senders(folder, fields(about))));
        } catch (YamlEngineException | DateTimeException e) {
          throw Refusal.unreadable(
              "intake.metadata", METADATA, String.valueOf(e.getMessage()).strip());
        }
      }
    }
  }

  @Override
  public List<Download.Entry> claim(Node node) {
    return submitters.getOrDefault(node.name(), List.of()).stream()
        .flatMap(sender -> Naming.claimed(sender, node, null).stream())
        .toList();
  }

  /** Stops at YAML's nodes, where an id such as 0017 is still text. */
  private static Optional<?> parse(Node.File file) throws IOException {
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setMaxAliasesForCollections(Integer.MAX_VALUE)
            .build();
    // What students printed is quoted in the file, and may hold characters that YAML forbids.
    String text =
        TextDecoder.text(file.head(Integer.MAX_VALUE)).replaceAll("[\\p{Cc}&&[^\\t\\r\\n]]", " ");
    return new Compose(settings).composeString(text);
  }

  private static List<Sender> senders(String folder, Map<String, Object> about) {
    if (!(about.get("submitters") instanceof SequenceNode people)) {
      return List.of();
    }
    Timing timing = timing(text(about.get("created_at")));
    List<Sender> senders = new ArrayList<>();
    for (var submitter : people.getValue()) {
      var person = fields(submitter);
      String email = text(person.get("email"));
      String sid = text(person.get("sid"));
      senders.add(
          Sender.of(
                  folder,
                  Platform.GRADESCOPE,
                  sid.isBlank() ? email : sid,
                  text(person.get("name")))
              .withEmail(email)
              .at(timing));
    }
    return senders;
  }

  private static Timing timing(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      return Timing.UNKNOWN;
    }
    return new Timing(
        Optional.of(LocalDateTime.parse(time.group(1) + "T" + time.group(2))),
        Optional.of(ZoneOffset.of(Objects.requireNonNullElse(time.group(3), "Z"))),
        false);
  }

  private static Map<String, Object> fields(@Nullable Object node) {
    Map<String, Object> fields = new HashMap<>();
    if (node instanceof MappingNode mapping) {
      for (NodeTuple field : mapping.getValue()) {
        fields.put(text(field.getKeyNode()).replaceFirst("^:", ""), field.getValueNode());
      }
    }
    return fields;
  }

  private static String text(@Nullable Object node) {
    return node instanceof ScalarNode scalar
            && !scalar.getTag().equals(Tag.NULL)
            && !scalar.getValue().equals("~")
        ? scalar.getValue()
        : "";
  }
}
