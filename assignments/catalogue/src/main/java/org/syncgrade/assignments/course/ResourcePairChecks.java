package org.syncgrade.assignments.course;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.syncgrade.api.ResourcePairs;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Scenario.Kind;
import org.syncgrade.checks.Script;

/** Each resource has one holder, and pairs are asked for in either order. */
final class ResourcePairChecks {
  private static final Exclusion EXCLUSION =
      new Exclusion(
          "acquireBoth", call -> List.of(call.number(0), call.number(1)), "rule.resource");

  private ResourcePairChecks() {}

  static Assignment<ResourcePairs> pairs(String id) {
    return Assignment.<ResourcePairs>of(id, ResourcePairs.class, int.class)
        .judgedOn(Criterion.NO_BUSY_WAIT, Criterion.CONCURRENCY)
        .checkedBy(ResourcePairChecks::scenarios);
  }

  private static List<Scenario<ResourcePairs>> scenarios() {
    List<Scenario<ResourcePairs>> scenarios = new ArrayList<>();
    Collections.addAll(
        scenarios,
        scenario(Kind.BASIC, 3, "01", "01"),
        Scenario.<ResourcePairs>of(Kind.BASIC, "held", EXCLUSION, 3)
            .thread(Script.visit("T0", acquire(0, 1)))
            .thread(Script.visit("T1", acquire(0, 1))),
        scenario(Kind.FREE, 2, "01", "10"),
        scenario(Kind.FREE, 3, "02 12", "20 21"),
        scenario(Kind.FREE, 3, "01", "12", "20"),
        scenario(Kind.FREE, 3, "10", "21", "02"),
        scenario(Kind.FREE, 4, "13 03 23", "31 30 32"),
        scenario(Kind.FREE, 4, "01", "12", "23", "30"),
        scenario(Kind.FREE, 4, "02", "21", "13", "30"),
        scenario(Kind.FREE, 4, "01", "13", "32", "20"),
        scenario(Kind.FREE, 4, "12 03", "23 20", "31 01"),
        scenario(Kind.CROSS_CHECK, 3, "01", "12", "20"));
    for (Scenario<ResourcePairs> staged :
        List.of(
            scenario(Kind.STAGED, 4, "01", "23", "12", "30"),
            scenario(Kind.STAGED, 4, "02", "31"))) {
      scenarios.addAll(Overlap.of(staged, Overlap.NEWCOMER_GETS_IN, Overlap.WAITER_GETS_IN));
    }
    return scenarios;
  }

  /** Each script lists the pairs that its thread uses, one after another. */
  private static Scenario<ResourcePairs> scenario(Kind kind, int resources, String... scripts) {
    String name = "n=" + resources + " " + String.join(" | ", scripts);
    Scenario<ResourcePairs> scenario = Scenario.of(kind, name, EXCLUSION, resources);
    for (String text : scripts) {
      String thread = "T" + scenario.scripts().size();
      Script<ResourcePairs> script = Script.calls(thread);
      for (String pair : text.split(" ", -1)) {
        int a = pair.charAt(0) - '0';
        int b = pair.charAt(1) - '0';
        Call<ResourcePairs> release = Call.of("releaseBoth", r -> r.releaseBoth(a, b), a, b);
        script = script.then(Script.visit(thread, acquire(a, b), release));
      }
      scenario = scenario.thread(script);
    }
    return scenario;
  }

  private static Call<ResourcePairs> acquire(int a, int b) {
    return Call.of("acquireBoth", pairs -> pairs.acquireBoth(a, b), a, b);
  }
}
