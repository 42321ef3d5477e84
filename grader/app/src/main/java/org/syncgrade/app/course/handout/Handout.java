package org.syncgrade.app.course.handout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.course.custom.Custom;
import org.syncgrade.app.course.custom.OwnAssignment;
import org.syncgrade.app.course.rubric.AssignmentRegistry;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Assignment;
import org.syncgrade.judge.request.JudgeOptions;

/**
 * Assembles an assignment's handout. Its own file tells the problem, and names shared paragraphs as
 * {@code {{name}}}. At {@code {{requirements}}} come the starter, the allowed API and the criteria,
 * which are taken from the options that it is judged by, so that the two cannot drift apart.
 */
public final class Handout {
  private static final String REQUIREMENTS = "{{requirements}}";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{([a-z-]+)}}");

  private final Assignment<?> assignment;
  private final JudgeOptions options;
  private final Messages messages;

  private final Custom custom;

  private Handout(
      Assignment<?> assignment, JudgeOptions options, Messages messages, Custom custom) {
    this.custom = custom;
    this.assignment = assignment;
    this.options = options;
    this.messages = messages;
  }

  /** Returns the whole handout, as one Markdown page. */
  public static String page(Assignment<?> assignment, JudgeOptions options, Language language) {
    return page(AssignmentRegistry.INSTALLED, assignment, options, language);
  }

  /** Returns the handout of an assignment that a rubric may have declared. */
  public static String page(
      AssignmentRegistry registry,
      Assignment<?> assignment,
      JudgeOptions options,
      Language language) {
    Messages messages = Messages.in(language).with(registry.titles());
    String id = assignment.id();
    String body =
        registry
            .custom()
            .program(id)
            .map(program -> ProgramHandout.body(program, options, messages))
            .orElseGet(() -> new Handout(assignment, options, messages, registry.custom()).body());
    String title = messages.text("title." + id);
    return (title.isEmpty() ? "# `" + id + "`" : "# " + title + " (`" + id + "`)") + "\n\n" + body;
  }

  /** Returns the starter of an assignment that a rubric may have declared. */
  public static SourceFile starter(Custom custom, Assignment<?> assignment) {
    return custom
        .program(assignment.id())
        .map(ProgramHandout::starter)
        .orElseGet(
            () ->
                new SourceFile(
                    assignment.starterClass() + ".java",
                    custom
                        .own(assignment.id())
                        .map(OwnAssignment::starter)
                        .orElseGet(() -> starter(assignment))));
  }

  /** Returns the source of {@link Assignment#starterClass()}, which is in the default package. */
  public static String starter(Assignment<?> assignment) {
    return resource(assignment, assignment.starterClass() + ".java");
  }

  private String body() {
    Language language = messages.language();
    String text =
        custom
            .own(assignment.id())
            .map(own -> own.handout(language))
            .orElseGet(() -> resource(assignment, "handout." + language.id() + ".md"));
    return PLACEHOLDER
        .matcher(
            text.contains(REQUIREMENTS)
                ? text
                : text.stripTrailing() + "\n\n" + REQUIREMENTS + "\n")
        .replaceAll(name -> Matcher.quoteReplacement(expand(name)));
  }

  private String expand(MatchResult name) {
    String key = "handout.text." + name.group(1);
    if (name.group().equals(REQUIREMENTS)) {
      return String.join("\n\n", handIn(), mayUse(), criteria());
    }
    return messages.has(key) ? messages.text(key) : name.group();
  }

  private String handIn() {
    List<String> sources = new ArrayList<>();
    custom.own(assignment.id()).ifPresent(own -> sources.addAll(own.apiSources().values()));
    sources.add(starter(custom, assignment).text());
    Stream<String> listings =
        sources.stream().map(source -> "```java\n" + source.stripTrailing() + "\n```");
    return section(
        "hand-in",
        Stream.concat(
                Stream.of(messages.text("handout.hand-in", assignment.starterClass())), listings)
            .toList());
  }

  private String mayUse() {
    List<String> paragraphs = new ArrayList<>(List.of(messages.text("handout.always-allowed")));
    Stream<String> groups =
        options.allowed().stream()
            .sorted()
            .map(group -> messages.text("handout.group." + group.id()));
    String list =
        Stream.concat(groups, options.alsoAllowed().stream().map(Handout::code))
            .map(item -> "- " + item)
            .collect(Collectors.joining("\n"));
    if (!list.isEmpty()) {
      paragraphs.addAll(List.of(messages.text("handout.beyond"), list));
    }
    if (!options.forbidden().isEmpty()) {
      List<String> names = options.forbidden().stream().map(Handout::code).toList();
      paragraphs.add(messages.text("handout.forbidden", String.join(", ", names)));
    }
    if (options.fifoSemaphores()) {
      paragraphs.add(messages.text("handout.fifo-semaphores"));
    }
    return section("may-use", paragraphs);
  }

  private String criteria() {
    String rows =
        options.criteria().stream()
            .sorted()
            .map(criterion -> row(criterion.id()))
            .collect(Collectors.joining("\n"));
    return section(
        "criteria",
        List.of(
            messages.text("handout.judged", assignment.id()),
            messages.text("handout.table") + "\n|---|---|\n" + rows));
  }

  private String row(String criterion) {
    return "| %s | %s |"
        .formatted(code(criterion), messages.text("handout.criterion." + criterion));
  }

  private String section(String heading, List<String> paragraphs) {
    return "## %s\n\n%s"
        .formatted(messages.text("handout.heading." + heading), String.join("\n\n", paragraphs));
  }

  private static String code(String text) {
    return "`" + text + "`";
  }

  private static String resource(Assignment<?> assignment, String file) {
    String name = "/org/syncgrade/assignments/" + assignment.id() + "/" + file;
    try (InputStream in = Handout.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new FileNotFoundException(name);
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
