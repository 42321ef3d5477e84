package org.syncgrade.assignments.course;

import java.util.ArrayList;
import java.util.List;
import org.syncgrade.api.Mutex;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Scenario.Kind;
import org.syncgrade.checks.Script;

/** Mutexes under strict priorities, in the stories of priority inversion. */
final class InheritanceChecks {
  private static final Call<Mutex> COMPUTE = Call.of("compute", mutex -> {});
  private static final Exclusion EXCLUSION =
      new Exclusion(
          "acquire",
          call -> call.is("compute") ? List.of() : List.of(call.instance()),
          "rule.exclusion");

  private InheritanceChecks() {}

  static Assignment<Mutex> mutex(String id) {
    return Assignment.<Mutex>of(id, Mutex.class)
        .judgedOn(Criterion.NO_BUSY_WAIT, Criterion.POLICY)
        .checkedBy(InheritanceChecks::scenarios);
  }

  private static List<Scenario<Mutex>> scenarios() {
    Script<Mutex> low = use("Low", 1, 0);
    Script<Mutex> high = use("High", 5, 0);
    List<Scenario<Mutex>> scenarios = new ArrayList<>(LockChecks.MUTEX.manyThreads());
    story(scenarios, "inversion", List.of(low.times(2), high.times(2)));
    story(scenarios, "three waiters", List.of(low, use("Second", 2, 0), use("Third", 4, 0), high));
    story(scenarios, "chain", List.of(low, nested("Link", 2, 1, 0, true), use("High", 5, 1)));
    for (boolean innerFirst : List.of(true, false)) {
      story(
          scenarios,
          innerFirst ? "two held" : "two held, outer released first",
          List.of(nested("Low", 1, 0, 1, innerFirst), use("Second", 4, 1), high));
    }
    story(
        scenarios,
        "long chain",
        List.of(
            low, nested("Link", 2, 1, 0, true), nested("Next", 2, 2, 1, false), use("High", 5, 2)));
    story(
        scenarios,
        "chain and rival",
        List.of(low, nested("Link", 2, 1, 0, true), use("Rival", 4, 0), use("High", 5, 1)));
    return scenarios;
  }

  /** Tells a story twice: with a middle task that is ready at any time, and in stages. */
  private static void story(List<Scenario<Mutex>> into, String name, List<Script<Mutex>> tasks) {
    into.add(
        Scenario.<Mutex>of(Kind.FREE, name, EXCLUSION)
            .threads(tasks)
            .thread(Script.calls("Middle", COMPUTE).atPriority(3))
            .rule(Inheritance.NO_MIDDLE_TASK_RUNS)
            .rule(Inheritance.HOLDER_CAN_BE_PREEMPTED));
    into.add(
        Scenario.<Mutex>of(Kind.STAGED, name, EXCLUSION)
            .threads(tasks)
            .rule(Inheritance.PRIORITIES_FOLLOW_WAITERS)
            .rule(Inheritance.HIGHEST_GOES_FIRST));
  }

  private static Script<Mutex> use(String name, int priority, int mutex) {
    return Script.visit(name, acquire(mutex), release(mutex)).atPriority(priority);
  }

  private static Script<Mutex> nested(
      String name, int priority, int outer, int inner, boolean innerFirst) {
    return Script.visit(
            name,
            acquire(outer),
            acquire(inner),
            release(innerFirst ? inner : outer),
            release(innerFirst ? outer : inner))
        .atPriority(priority);
  }

  private static Call<Mutex> acquire(int mutex) {
    return LockChecks.ACQUIRE.on(mutex);
  }

  private static Call<Mutex> release(int mutex) {
    return LockChecks.RELEASE.on(mutex);
  }
}
