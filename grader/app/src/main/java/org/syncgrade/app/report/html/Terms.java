package org.syncgrade.app.report.html;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.Message;

/**
 * Puts the arguments of a message into the reader's language. They are stored in none, as ids and
 * as lists with commas, so that one result can be shown in either.
 */
final class Terms {
  private enum Kind {
    LIST,
    CRITERIA,
    /** An assignment, with or without " / " and a criterion after it. */
    SCOPE,
    API_GROUPS
  }

  private record Argument(int index, Kind kind) {}

  private static final Map<String, Argument> ARGUMENTS =
      Map.ofEntries(
          entry("answer.ambiguous", list(0)),
          entry("answer.no-such-main", list(1)),
          entry("answer.passed-over", list(1)),
          entry("answer.which", list(1)),
          entry("answer.which-main", list(0)),
          entry("audit.hint.groups", new Argument(0, Kind.API_GROUPS)),
          entry("batch.set-aside", list(0)),
          entry("fault.deadlock", list(0)),
          entry("fault.deadlock.spinning", list(0)),
          entry("fault.hogged", list(0)),
          entry("fault.livelock", list(0)),
          entry("grades.above", new Argument(2, Kind.SCOPE)),
          entry("grades.adjusted", new Argument(2, Kind.SCOPE)),
          entry("grades.comment", new Argument(1, Kind.SCOPE)),
          entry("grades.identical", list(1)),
          entry("grades.set", new Argument(2, Kind.SCOPE)),
          entry("grades.set-fail", new Argument(2, Kind.SCOPE)),
          entry("grades.set-pass", new Argument(2, Kind.SCOPE)),
          entry("judge.skipped", new Argument(0, Kind.CRITERIA)),
          entry("marking.later", list(1)),
          entry("marking.open", list(1)),
          entry("match.ambiguous", list(0)),
          entry("match.conflict", list(0)),
          entry("match.own-work", list(0)),
          entry("match.shared", list(0)),
          entry("program.deadlock", list(0)),
          entry("program.livelock", list(0)),
          entry("program.lockstep", list(0)),
          entry("program.pool", list(0)),
          entry("program.starved", list(1)),
          entry("rule.overlap", list(2)),
          entry("rule.reading", list(2)),
          entry("rule.writing", list(2)),
          entry("score.gate", new Argument(0, Kind.CRITERIA)),
          entry("score.never-judged", new Argument(0, Kind.CRITERIA)),
          entry("score.prerequisite", new Argument(0, Kind.CRITERIA)),
          entry("score.undecided", new Argument(0, Kind.CRITERIA)),
          entry("trace.blocked.holding", list(1)),
          entry("trace.signal", list(2)));

  /** An item reaches to the next comma that is outside quotes and brackets. */
  private static final Pattern ITEM =
      Pattern.compile("(?:\"[^\"]*+\"|\\([^()]*+\\)|\\[[^\\]]*+]|,(?! )|[^,])++");

  /** Whom a signal woke, in a row that sums up several steps. */
  private static final Pattern WOKE_NOBODY = Pattern.compile("(?<=\\(\\) -> )none\\b");

  private Terms() {}

  /** Returns the renderer for a page. */
  static Messages applied(Messages messages) {
    return messages.rewording(message -> reworded(message, messages));
  }

  /** Returns the keys of the messages whose arguments it knows. */
  static List<String> keys() {
    return List.copyOf(ARGUMENTS.keySet());
  }

  static String join(List<String> items, Messages messages) {
    return String.join(messages.text("html.separator"), items);
  }

  private static Argument list(int index) {
    return new Argument(index, Kind.LIST);
  }

  private static Message reworded(Message message, Messages plain) {
    List<String> args = new ArrayList<>(message.args());
    Argument argument = ARGUMENTS.get(message.key());
    if (argument != null && argument.index() < args.size()) {
      args.set(argument.index(), inWords(args.get(argument.index()), argument.kind(), plain));
    } else if (message.key().startsWith("passage.")) {
      String nobody = Matcher.quoteReplacement(plain.text("html.nobody"));
      args.replaceAll(arg -> WOKE_NOBODY.matcher(arg).replaceAll(nobody));
    }
    return new Message(message.key(), args);
  }

  private static String inWords(String text, Kind kind, Messages plain) {
    return switch (kind) {
      case LIST -> each(text, UnaryOperator.identity(), plain);
      case CRITERIA -> each(text, id -> criterion(id, plain), plain);
      case API_GROUPS ->
          each(text, id -> plain.has("html.api." + id) ? plain.text("html.api." + id) : id, plain);
      case SCOPE -> {
        int start = text.indexOf(" / ") + 3;
        yield start < 3 ? text : text.substring(0, start) + criterion(text.substring(start), plain);
      }
    };
  }

  private static String criterion(String id, Messages plain) {
    return plain.has("html.name." + id) ? plain.text("html.term", Names.criterion(id, plain)) : id;
  }

  private static String each(String list, UnaryOperator<String> word, Messages plain) {
    return ITEM.matcher(list)
        .results()
        .map(item -> word.apply(item.group().strip()))
        .collect(Collectors.joining(plain.text("html.separator")));
  }
}
