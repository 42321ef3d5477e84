package org.syncgrade.app.course.handout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.syncgrade.app.course.custom.ProgramAssignment;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.request.JudgeOptions;

/** What students are told of an assignment that is a whole program. */
public final class ProgramHandout {
  private ProgramHandout() {}

  /** Says what to hand in, and how it will be run. */
  public static List<Message> task(ProgramAssignment program) {
    List<Message> sentences =
        new ArrayList<>(List.of(Message.of("exploring.task", program.mainClass())));
    if (!program.arguments().isEmpty()) {
      sentences.add(Message.of("exploring.task.arguments", String.join(" ", program.arguments())));
    }
    if (!program.input().isEmpty()) {
      sentences.add(Message.of("exploring.task.input"));
    }
    if (program.output() != null) {
      sentences.add(Message.of("exploring.task.output"));
    }
    return sentences;
  }

  static String body(ProgramAssignment program, JudgeOptions options, Messages messages) {
    List<String> paragraphs = new ArrayList<>(task(program).stream().map(messages::text).toList());
    paragraphs.add(messages.text("exploring.task.judged", program.id()));
    paragraphs.add(
        options.criteria().stream()
            .sorted()
            .map(kind -> "- `" + kind.id() + "`: " + messages.text("html.about." + kind.id()))
            .collect(Collectors.joining("\n")));
    return String.join("\n\n", paragraphs) + "\n";
  }

  static SourceFile starter(ProgramAssignment program) {
    String name = program.mainClass();
    int dot = name.lastIndexOf('.');
    String text =
        """
        %spublic class %s {
          public static void main(String[] args) throws InterruptedException {
            throw new UnsupportedOperationException("TODO");
          }
        }
        """
            .formatted(
                dot < 0 ? "" : "package " + name.substring(0, dot) + ";\n\n",
                name.substring(dot + 1));
    return new SourceFile(name.replace('.', '/') + ".java", text);
  }
}
