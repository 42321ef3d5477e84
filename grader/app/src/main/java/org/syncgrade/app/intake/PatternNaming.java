package org.syncgrade.app.intake;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.syncgrade.app.intake.tree.Node;
import org.syncgrade.app.intake.tree.Refusal;

/** The instructor's own pattern: a template such as {@code *_{id}_{name}}, or a regex. */
final class PatternNaming implements Naming {
  private static final Pattern TEMPLATE_PART = Pattern.compile("\\{id}|\\{name}|\\*|[^{*]+|\\{");

  private final Pattern pattern;

  PatternNaming(String text) throws Refusal {
    String regex =
        text.contains("(?<")
            ? text
            : TEMPLATE_PART
                .matcher(text)
                .results()
                .map(part -> regexOf(part.group()))
                .collect(Collectors.joining());
    if (!regex.contains("(?<id>") && !regex.contains("(?<name>")) {
      throw Refusal.unreadable("intake.pattern.no-field", text);
    }
    try {
      pattern = Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      throw Refusal.unreadable("intake.pattern.invalid", text, e.getDescription());
    }
  }

  @Override
  public List<Download.Entry> claim(Node node) {
    String stem = Naming.stem(node);
    for (String name : List.of(stem, node.name())) {
      Matcher match = pattern.matcher(name);
      if (match.matches()) {
        String student = group(match, "name");
        String id = group(match, "id");
        return Naming.claimed(
            Sender.of(
                id.isEmpty() && !student.isEmpty() ? student : stem, Platform.PATTERN, id, student),
            node,
            null);
      }
    }
    return List.of();
  }

  private String group(Matcher match, String field) {
    return pattern.pattern().contains("(?<" + field + ">")
        ? Objects.toString(match.group(field), "")
        : "";
  }

  private static String regexOf(String part) {
    return switch (part) {
      case "{id}" -> "(?<id>[\\w.@-]*?\\w)(?![A-Za-z0-9])";
      case "{name}" -> "(?<name>.+?)";
      case "*" -> ".*?";
      default -> Pattern.quote(part);
    };
  }
}
