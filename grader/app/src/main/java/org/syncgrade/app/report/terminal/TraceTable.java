package org.syncgrade.app.report.terminal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.ThreadState;
import org.syncgrade.engine.trace.TraceStep;

/**
 * An interleaving as a table: time runs down, each thread has a column, and the student's source
 * line stands at the right. Columns overlap where there are many, since a row uses only one of
 * them. Where even that leaves no room, each row names its thread instead.
 */
final class TraceTable {
  private static final int INDENT = 4;
  private static final int STEPS_WIDTH = 44;
  private static final int NARROWEST_STEP = 22;
  private static final int NUMBER_WIDTH = 4;
  private static final int CODE_WIDTH = Terminal.WIDTH - INDENT - STEPS_WIDTH - NUMBER_WIDTH - 1;

  private static final int MOST_COLUMNS = 8;
  private static final int WIDEST_NAME = 16;
  private static final int FIRST_STEPS = 150;
  private static final int LAST_STEPS = 450;

  private final Terminal out;
  private final Messages messages;
  private final Answer answer;

  TraceTable(Terminal out, Messages messages, Answer answer) {
    this.out = out;
    this.messages = messages;
    this.answer = answer;
  }

  void print(List<TraceStep> trace) {
    Set<String> moving = trace.stream().map(TraceStep::thread).collect(Collectors.toSet());
    List<String> threads =
        Stream.concat(
                trace.stream().flatMap(step -> step.threads().stream()).map(ThreadState::thread),
                trace.stream().map(TraceStep::thread))
            .filter(name -> !name.isEmpty() && moving.contains(name))
            .distinct()
            .toList();
    if (threads.isEmpty()) {
      trace.forEach(this::printPlace);
      return;
    }
    int stride = (STEPS_WIDTH - NARROWEST_STEP) / Math.max(1, threads.size() - 1);
    String file =
        trace.stream().map(TraceStep::file).filter(name -> !name.isEmpty()).findFirst().orElse("");
    boolean crowded =
        threads.size() > MOST_COLUMNS
            || threads.stream()
                .anyMatch(name -> Columns.width(Columns.printable(name)) > NARROWEST_STEP);
    Map<String, String> labels = crowded ? labels(threads) : Map.of();
    int labelWidth = labels.values().stream().mapToInt(Columns::width).max().orElse(0) + 1;
    printHeader(crowded ? List.of() : threads, stride, file);
    String lastThread = "";
    String lastPlace = "";
    Set<String> shown = new HashSet<>();
    for (int i = 0; i < trace.size(); i++) {
      TraceStep step = trace.get(i);
      if (i >= FIRST_STEPS
          && i < trace.size() - LAST_STEPS
          && !step.what().key().equals("trace.cycle")) {
        if (i == FIRST_STEPS) {
          out.paragraph(
              INDENT, "[" + messages.text("html.left-out", trace.size() - LAST_STEPS - i) + "]");
          lastThread = "";
        }
        continue;
      }
      String place = step.thread() + ":" + step.file() + ":" + step.line();
      List<String> code = new ArrayList<>();
      if (step.line() > 0 && !place.equals(lastPlace)) {
        if (!step.file().equals(file)) {
          file = step.file();
          code.add(" " + Columns.cut(Columns.printable(file), CODE_WIDTH + NUMBER_WIDTH));
        }
        code.addAll(code(step, shown.add(file + ":" + step.line())));
      }
      lastPlace = place;
      String what = messages.text(step.what());
      if (crowded) {
        String label =
            step.thread().equals(lastThread) ? "" : labels.getOrDefault(step.thread(), "");
        printRow(
            new Terminal.Span(Terminal.Style.BOLD, Columns.pad(label, labelWidth)),
            " ".repeat(labelWidth),
            what,
            code);
      } else {
        String guides = guides(Math.max(0, threads.indexOf(step.thread())), stride);
        printRow(new Terminal.Span(Terminal.Style.FAINT, guides), guides, what, code);
      }
      lastThread = step.thread();
    }
  }

  /**
   * A name that is too wide keeps its start, and gets a number that is explained above the table.
   */
  private Map<String, String> labels(List<String> threads) {
    Map<String, String> labels = new HashMap<>();
    for (String thread : threads) {
      String label = Columns.printable(thread);
      if (Columns.width(label) > WIDEST_NAME) {
        String number = "#" + (labels.size() + 1);
        String whole = label;
        label = Columns.cut(label, WIDEST_NAME - number.length()) + number;
        out.paragraph(INDENT, label + " = " + whole);
      }
      labels.put(thread, label);
    }
    return labels;
  }

  /** Names that are wider than their columns go on a line each. */
  private void printHeader(List<String> threads, int stride, String file) {
    String header = "";
    for (int column = 0; column < threads.size(); column++) {
      if (column > 0 && Columns.width(header) >= column * stride) {
        out.line(new Terminal.Span(Terminal.Style.BOLD, " ".repeat(INDENT) + header));
        header = guides(column, stride);
      }
      header = Columns.pad(header, column * stride) + threads.get(column);
    }
    String name = Columns.cut(Columns.printable(file), CODE_WIDTH + NUMBER_WIDTH);
    out.line(
        new Terminal.Span(
            Terminal.Style.BOLD,
            " ".repeat(INDENT) + Columns.pad(header, STEPS_WIDTH) + " " + name));
  }

  /** Prints a step after {@code lead}, and its further lines after {@code margin}. */
  private void printRow(Terminal.Span lead, String margin, String what, List<String> code) {
    int width = (code.isEmpty() ? Terminal.WIDTH - INDENT : STEPS_WIDTH) - margin.length();
    List<String> words = Columns.wrap(what, width);
    if (words.size() > 1) {
      words = Columns.wrap(what, width - 1);
    }
    for (int row = 0; row < Math.max(words.size(), code.size()); row++) {
      String cell = row >= words.size() ? "" : (row > 0 ? " " : "") + words.get(row);
      out.line(
          new Terminal.Span(lead.style(), " ".repeat(INDENT) + (row == 0 ? lead.text() : margin)),
          new Terminal.Span(Terminal.Style.PLAIN, Columns.pad(cell, width)),
          new Terminal.Span(Terminal.Style.FAINT, row < code.size() ? code.get(row) : ""));
    }
  }

  private static String guides(int columns, int stride) {
    return stride == 0 ? "" : Columns.pad("|", stride).repeat(columns);
  }

  /** A long line is wrapped the first time, and cut to one row when it comes again. */
  private List<String> code(TraceStep step, boolean first) {
    String text =
        Columns.cut(Columns.printable(answer.code(step).strip()), (first ? 3 : 1) * CODE_WIDTH);
    List<String> lines = new ArrayList<>();
    for (String part : Columns.wrap(text, CODE_WIDTH)) {
      lines.add(
          Columns.padLeft(lines.isEmpty() ? String.valueOf(step.line()) : "", NUMBER_WIDTH)
              + " "
              + part);
    }
    return lines;
  }

  /** Shows a line that a verdict concerns, where there is no interleaving. */
  private void printPlace(TraceStep step) {
    String place = step.line() > 0 ? step.file() + ":" + step.line() + ": " : "";
    out.paragraph(INDENT, place + messages.text(step.what()));
    String code = answer.code(step).strip();
    if (!code.isEmpty()) {
      String shown = Columns.cut(Columns.printable(code), Terminal.WIDTH - 2 * INDENT);
      out.line(new Terminal.Span(Terminal.Style.FAINT, " ".repeat(2 * INDENT) + shown));
    }
  }
}
