package org.syncgrade.app.report.html;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.ThreadState;
import org.syncgrade.engine.trace.TraceStep;

/**
 * An interleaving, laid out for the player. The page shows its last moment without any script.
 *
 * @param variables their values after the last step
 * @param holding whether any thread ever holds or awaits anything
 */
record Player(
    List<Lane> lanes,
    List<Step> steps,
    List<Listing> listings,
    List<Variable> variables,
    boolean holding) {
  private static final int FIRST_STEPS = 150;
  private static final int LAST_STEPS = 450;
  private static final int COLOURS = 6;
  private static final int MOST_COLUMNS = 8;
  private static final int LONGEST_HEAD = 24;
  private static final Gson GSON = new Gson();

  /** A thread's column, with what it holds and awaits after the last step. */
  record Lane(int index, int colour, String name, String holds, String awaits) {}

  /** A shared variable. */
  record Variable(String name, String value) {}

  /**
   * One row.
   *
   * @param lane null for a step that belongs to no thread
   * @param kind a CSS class: {@code code}, {@code harness}, {@code cycle} or {@code violation}
   * @param gap says how many steps before this one are left out, or is empty
   * @param moment the {@link Moment} after it, in JSON
   */
  record Step(
      int number,
      @Nullable Lane lane,
      String kind,
      boolean repeats,
      String gap,
      String place,
      String code,
      String what,
      String moment) {}

  /** What the script shows at a step, with lists in the order of the variables and the lanes. */
  private record Moment(
      int lane,
      String file,
      int line,
      List<String> values,
      List<Boolean> touched,
      List<String> holds,
      List<String> awaits) {}

  static Player of(
      List<TraceStep> trace, @Nullable Answer answer, boolean comments, Messages messages) {
    List<Lane> lanes = lanes(trace, messages);
    List<String> threads = lanes.stream().map(Lane::name).toList();
    Map<String, Listing> listings = listings(trace, answer, comments);
    Map<String, String> values = new TreeMap<>();
    trace.forEach(step -> step.values().keySet().forEach(name -> values.put(name, "")));

    List<Step> steps = new ArrayList<>();
    boolean repeats = false;
    int previous = -1;
    for (int i = 0; i < trace.size(); i++) {
      TraceStep step = trace.get(i);
      values.putAll(step.values());
      boolean cycle = step.what().key().equals("trace.cycle");
      boolean last = i == trace.size() - 1;
      repeats |= cycle;
      if (i >= FIRST_STEPS && i < trace.size() - LAST_STEPS && !cycle) {
        continue;
      }
      int lane = cycle ? -1 : threads.indexOf(step.thread());
      Listing listing = listings.get(step.file());
      steps.add(
          new Step(
              i + 1,
              lane < 0 ? null : lanes.get(lane),
              last ? "violation" : cycle ? "cycle" : step.line() > 0 ? "code" : "harness",
              repeats && !last,
              previous == i - 1 ? "" : messages.text("html.left-out", i - previous - 1),
              step.line() > 0 ? messages.text("html.line", step.line()) : "",
              listing == null ? "" : listing.code(step.line()),
              messages.text(step.what()),
              GSON.toJson(moment(step, lane, threads, values, messages))));
      previous = i;
    }
    return new Player(
        lanes,
        steps,
        List.copyOf(listings.values()),
        values.entrySet().stream()
            .map(entry -> new Variable(entry.getKey(), entry.getValue()))
            .toList(),
        trace.stream()
            .flatMap(step -> step.threads().stream())
            .anyMatch(state -> !state.holds().isEmpty() || !state.awaits().isEmpty()));
  }

  int laneCount() {
    return lanes.size();
  }

  /** Tells whether there is no room for columns, so that each step must name its thread. */
  boolean crowded() {
    return lanes.size() > MOST_COLUMNS
        || lanes.stream().anyMatch(lane -> lane.name().length() > LONGEST_HEAD);
  }

  int stepCount() {
    return steps.size();
  }

  boolean hasVariables() {
    return !variables.isEmpty();
  }

  private static Moment moment(
      TraceStep step,
      int lane,
      List<String> threads,
      Map<String, String> values,
      Messages messages) {
    List<ThreadState> states = threads.stream().map(thread -> stateOf(thread, step)).toList();
    return new Moment(
        lane,
        step.file(),
        step.line(),
        List.copyOf(values.values()),
        values.keySet().stream().map(step.values()::containsKey).toList(),
        states.stream().map(state -> Terms.join(state.holds(), messages)).toList(),
        states.stream().map(ThreadState::awaits).toList());
  }

  private static List<Lane> lanes(List<TraceStep> trace, Messages messages) {
    Set<String> names = new LinkedHashSet<>();
    trace.forEach(step -> step.threads().forEach(state -> names.add(state.thread())));
    trace.forEach(step -> names.add(step.thread()));
    names.remove("");
    if (names.size() > MOST_COLUMNS) {
      Set<String> moving = trace.stream().map(TraceStep::thread).collect(Collectors.toSet());
      TraceStep last = trace.get(trace.size() - 1);
      names.removeIf(
          name ->
              !moving.contains(name)
                  && stateOf(name, last).equals(new ThreadState(name, List.of(), "")));
    }
    List<Lane> lanes = new ArrayList<>();
    for (String name : names) {
      ThreadState end = stateOf(name, trace.get(trace.size() - 1));
      lanes.add(
          new Lane(
              lanes.size(),
              lanes.size() % COLOURS,
              name,
              Terms.join(end.holds(), messages),
              end.awaits()));
    }
    return lanes;
  }

  private static Map<String, Listing> listings(
      List<TraceStep> trace, @Nullable Answer answer, boolean comments) {
    Map<String, NavigableSet<Integer>> visited = new LinkedHashMap<>();
    trace.forEach(
        step -> visited.computeIfAbsent(step.file(), file -> new TreeSet<>()).add(step.line()));
    Map<String, Listing> listings = new LinkedHashMap<>();
    if (answer != null) {
      visited.forEach(
          (file, lines) ->
              answer
                  .source(file)
                  .ifPresent(source -> listings.put(file, Listing.of(source, lines, comments))));
    }
    return listings;
  }

  private static ThreadState stateOf(String thread, TraceStep step) {
    return step.threads().stream()
        .filter(state -> state.thread().equals(thread))
        .findFirst()
        .orElse(new ThreadState(thread, List.of(), ""));
  }
}
