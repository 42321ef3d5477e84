package org.syncgrade.app.worker.authoring;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Rule;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Scenario.Kind;
import org.syncgrade.checks.Script;

/** Looks for checks that could never fail, or that would fail a student for their own mistake. */
final class Inspection<S> {
  /** The search keeps sets of threads in the bits of a number. */
  private static final int MAX_THREADS = 30;

  private final Assignment<S> assignment;
  private final CheckSources sources;

  Inspection(Assignment<S> assignment, CheckSources sources) {
    this.assignment = assignment;
    this.sources = sources;
  }

  void run() {
    Class<?> type = assignment.type();
    if (!type.isInterface()
        || !Modifier.isPublic(type.getModifiers())
        || !type.getName().matches("org\\.syncgrade\\.api\\.\\w+")) {
      throw sources.mistake("own.not-an-interface", type.getSimpleName());
    }
    try {
      List<Scenario<S>> scenarios = assignment.scenarios().get();
      for (Criterion criterion : new TreeSet<>(assignment.criteria())) {
        requireJudged(criterion, scenarios);
      }
      Set<String> ids = new HashSet<>();
      for (Scenario<S> scenario : scenarios) {
        // The basic scenarios of one name are alternatives.
        if (!ids.add(scenario.id()) && scenario.kind() != Kind.BASIC) {
          throw sources.mistake("own.same-name", scenario.id());
        }
        inspect(scenario);
      }
    } catch (RuntimeException | Error e) {
      throw sources.threw(e);
    }
  }

  private void requireJudged(Criterion criterion, List<Scenario<S>> scenarios) {
    Set<Kind> kinds =
        switch (criterion) {
          case BASICS -> Set.of(Kind.BASIC);
          case SAFETY, PROGRESS, RACE_FREE, SPURIOUS_WAKEUPS, NO_BUSY_WAIT -> Set.of(Kind.FREE);
          case BOUNDED_WAITING, STARVATION_FREE -> Set.of(Kind.ENDLESS);
          case LINEARIZABLE, STRESS -> Set.of(Kind.CROSS_CHECK);
          case ALLOWED_API, CONCURRENCY, POLICY -> Set.of();
          case DEADLOCK, LIVELOCK, EXCEPTION, DATA_RACE, SPURIOUS_WAKEUP, STARVATION, OUTPUT ->
              throw sources.mistake("own.program-criterion", criterion.id());
        };
    boolean judged =
        scenarios.stream()
            .anyMatch(
                scenario ->
                    kinds.contains(scenario.kind())
                        || scenario.rules().stream()
                            .anyMatch(rule -> rule.criterion() == criterion));
    if (!judged && criterion != Criterion.ALLOWED_API) {
      throw kinds.isEmpty()
          ? sources.mistake("own.no-rule", criterion.id())
          : sources.mistake("own.no-scenario", criterion.id(), kinds.iterator().next());
    }
  }

  private void inspect(Scenario<S> scenario) {
    List<String> names = scenario.scripts().stream().map(Script::name).toList();
    if (names.isEmpty()
        || names.size() > MAX_THREADS
        || new HashSet<>(names).size() < names.size()) {
      throw sources.mistake("own.threads", scenario.id(), MAX_THREADS);
    }
    requireArguments(scenario);
    for (Rule rule : scenario.rules()) {
      if (!assignment.criteria().contains(rule.criterion())) {
        throw sources.mistake("own.idle-rule", scenario.id(), rule.criterion().id());
      }
    }
    Object state = scenario.specification().initial();
    if (!hasEquals(state.getClass())) {
      throw sources.mistake("own.state", state.getClass().getSimpleName());
    }
    scenario.scripts().stream()
        .flatMap(script -> script.steps().stream())
        .map(Script.Step::call)
        .filter(call -> !call.is(Call.END_OF_WORK))
        .distinct()
        .forEach(this::rehearse);
    Optional<Attempt> stuck = new DryRun<>(scenario, scenario.specification()).run();
    if (stuck.isPresent() && scenario.kind() == Kind.CROSS_CHECK) {
      throw sources.mistake(
          "own.never-ends", scenario.id(), stuck.get().threadName(), stuck.get().call());
    }
  }

  private void requireArguments(Scenario<S> scenario) {
    List<Class<?>> wanted =
        MethodType.methodType(void.class, assignment.constructor()).wrap().parameterList();
    List<Object> given = scenario.arguments();
    if (given.size() != wanted.size()
        || !IntStream.range(0, given.size())
            .allMatch(i -> wanted.get(i).isInstance(given.get(i)))) {
      throw sources.mistake(
          "own.arguments",
          scenario.id(),
          given,
          assignment.constructor().stream()
              .map(Class::getSimpleName)
              .collect(Collectors.joining(", ")));
    }
  }

  /** Makes a call on a stand-in. What it throws there, it would throw in a student's name. */
  @SuppressWarnings("unchecked") // The stand-in implements the assignment's interface.
  private void rehearse(Call<S> call) {
    List<Class<?>> returned = new ArrayList<>();
    Object standIn =
        Proxy.newProxyInstance(
            assignment.type().getClassLoader(),
            new Class<?>[] {assignment.type()},
            (self, method, args) -> {
              Class<?> type = method.getReturnType();
              returned.add(type);
              return type == void.class ? null : Array.get(Array.newInstance(type, 1), 0);
            });
    try {
      call.body().invoke((S) standIn, () -> {});
    } catch (InterruptedException | RuntimeException e) {
      // To look into an object that the solution returns is fine, and the stand-in returns null.
      if (!(e instanceof NullPointerException) || returned.stream().allMatch(Class::isPrimitive)) {
        throw sources.threw(e);
      }
    }
    if (returned.size() != 1) {
      throw sources.mistake("own.one-call", call, returned.size());
    }
  }

  private static boolean hasEquals(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .anyMatch(
            method ->
                method.getName().equals("equals") && method.getDeclaringClass() != Object.class);
  }
}
