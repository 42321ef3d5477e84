package org.syncgrade.assignments.course;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.syncgrade.api.Monitor;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Caller;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Moment;
import org.syncgrade.checks.Rule;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Scenario.Kind;
import org.syncgrade.checks.Script;
import org.syncgrade.engine.trace.Message;

/**
 * Monitors with two conditions.
 *
 * <p>Each script is a text: ( enters, ) leaves, a and b await, and A and B signal.
 */
record MonitorChecks(MonitorRules rules) {
  private static final int CONDITIONS = 2;
  private static final Map<Character, Call<Monitor>> CALLS =
      Map.of(
          '(', Call.of("enter", Monitor::enter),
          ')', Call.of("leave", Monitor::leave),
          'a', Call.of("await", monitor -> monitor.await(0), 0),
          'b', Call.of("await", monitor -> monitor.await(1), 1),
          'A', Call.of("signal", monitor -> monitor.signal(0), 0),
          'B', Call.of("signal", monitor -> monitor.signal(1), 1));

  /** The woken thread runs next, and the signaller resumes before any newcomer. */
  private static final Rule HAND_OVER =
      new Rule(
          Criterion.POLICY, moment -> signallerWentOn(moment).or(() -> newcomerBarged(moment)));

  static Assignment<Monitor> mesa(String id) {
    return Assignment.<Monitor>of(id, Monitor.class, int.class)
        .judgedOn(Criterion.NO_BUSY_WAIT)
        .checkedBy(() -> new MonitorChecks(new MonitorRules(false)).common());
  }

  static Assignment<Monitor> hoare(String id) {
    return Assignment.<Monitor>of(id, Monitor.class, int.class)
        .judgedOn(Criterion.NO_BUSY_WAIT, Criterion.POLICY)
        .checkedBy(() -> new MonitorChecks(new MonitorRules(true)).withPolicy());
  }

  private List<Scenario<Monitor>> common() {
    return List.of(
        scenario(Kind.BASIC, "(A)(", "("),
        scenario(Kind.BASIC, "(a)"),
        scenario(Kind.FREE, "()()", "()()"),
        scenario(Kind.FREE, "(a)", "(A)"),
        scenario(Kind.FREE, "(a)", "(Aa)"),
        scenario(Kind.FREE, "(a)(a)", "(A)(A)"),
        scenario(Kind.FREE, "(aa)", "(AA)(A)"),
        scenario(Kind.FREE, "(a)", "(A)", "()()"),
        scenario(Kind.FREE, "(a)", "(a)", "(A)"),
        scenario(Kind.FREE, "(a)", "(a)", "(AA)"),
        scenario(Kind.FREE, "(a)", "(b)", "(B)(A)"),
        scenario(Kind.FREE, "(ab)", "(Ab)", "(BB)"),
        scenario(Kind.FREE, "(aB)", "(b)", "(A)", "()"),
        scenario(Kind.FREE, "(a)", "(a)", "(A)", "(A)"),
        scenario(Kind.FREE, "(A)".repeat(150) + "(a)").named("(A) x150, (a)"),
        scenario(Kind.CROSS_CHECK, "(A)()", "()(B)"),
        // Hoare's signaller would await only after the last signal, and never return.
        rules.signallerMayWait()
            ? scenario(Kind.CROSS_CHECK, "()", "()", "()")
            : scenario(Kind.CROSS_CHECK, "(AaA)", "(AaA)"));
  }

  private List<Scenario<Monitor>> withPolicy() {
    List<Scenario<Monitor>> scenarios = new ArrayList<>(common());
    Stream.of(
            scenario(Kind.STAGED, "(a)", "(A)", "()"),
            scenario(Kind.STAGED, "(ab)", "(AB)", "()"),
            scenario(Kind.STAGED, "(aB)", "(b)", "(A)", "()"),
            scenario(Kind.STAGED, "(a)", "(a)", "(AA)", "()"))
        .map(scenario -> scenario.rule(HAND_OVER).with(Scenario.Trait.NEWCOMER_RACES))
        .forEach(scenarios::add);
    return scenarios;
  }

  private static Optional<Message> signallerWentOn(Moment moment) {
    return moment
        .returned("signal")
        .filter(Caller::newcomer)
        .flatMap(
            signaller ->
                moment
                    .waiting("await")
                    .filter(waiter -> waiter.call().args().equals(signaller.call().args()))
                    .map(waiter -> Message.of("rule.hoare.woken", signaller.name(), waiter.name())))
        .findFirst();
  }

  private static Optional<Message> newcomerBarged(Moment moment) {
    return moment
        .returned("enter")
        .flatMap(
            newcomer ->
                moment
                    .waiting("signal")
                    .map(
                        waiter ->
                            Message.of("rule.hoare.newcomer", newcomer.name(), waiter.name())))
        .findFirst();
  }

  private Scenario<Monitor> scenario(Kind kind, String... scripts) {
    Scenario<Monitor> scenario = Scenario.of(kind, String.join(" | ", scripts), rules, CONDITIONS);
    for (String text : scripts) {
      List<Script.Step<Monitor>> steps =
          text.chars()
              .mapToObj(c -> new Script.Step<>(requireNonNull(CALLS.get((char) c)), c != '('))
              .toList();
      scenario = scenario.thread(new Script<>("T" + scenario.scripts().size(), 0, steps));
    }
    return scenario;
  }
}
