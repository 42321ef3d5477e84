package org.syncgrade.app.worker.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.syncgrade.api.Sem;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Behaviour;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Effect;
import org.syncgrade.checks.Rule;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Scenario.Kind;
import org.syncgrade.checks.Script;
import org.syncgrade.engine.trace.Message;

class InspectionTest {
  private static final Call<Sem> P = Call.of("acquire", Sem::acquire);
  private static final Call<Sem> V = Call.of("release", Sem::release);
  private static final Behaviour<Integer> PERMITS =
      Behaviour.startingAt(0)
          .on("release", (permits, attempt) -> Effect.done(permits + 1))
          .on("acquire", (permits, attempt) -> Effect.doneIf(permits > 0, permits - 1));
  private static final Assignment<Sem> SOUND = with(pair(Kind.FREE, "more"));

  @Test
  void soundChecksPass() {
    assertThat(mistakeIn(SOUND)).isEmpty();
  }

  @Test
  void aCriterionThatNoScenarioCanFailIsRefused() {
    assertThat(mistakeIn(SOUND.judgedOn(Criterion.POLICY)))
        .startsWith("checks/Checks.java:7: no scenario has a rule for policy");
    assertThat(mistakeIn(SOUND.judgedOn(Criterion.STARVATION_FREE))).contains("kind ENDLESS");
    assertThat(mistakeIn(SOUND.judgedOn(Criterion.DEADLOCK))).contains("of whole programs");
  }

  @Test
  void aRuleThatCountsForNothingIsRefused() {
    Assignment<Sem> ruled = with(pair(Kind.STAGED, "").rule(Rule.firstComeFirstServed("acquire")));
    assertThat(mistakeIn(ruled)).contains("judgedOn");
    assertThat(mistakeIn(ruled.judgedOn(Criterion.POLICY))).isEmpty();
  }

  @Test
  void scenariosNeedTheirOwnNamesAndTheConstructorsArguments() {
    assertThat(mistakeIn(with(pair(Kind.FREE, "")))).contains("two scenarios are called");
    assertThat(mistakeIn(with(pair(Kind.FREE, "twins").thread(Script.calls("P", P)))))
        .contains("a name of its own");
    assertThat(
            mistakeIn(
                with(
                    Scenario.<Sem>of(Kind.FREE, "text", PERMITS, "0")
                        .thread(Script.calls("P", P)))))
        .contains("the constructor takes (int)");
  }

  @Test
  void aCallThatWouldThrowInAStudentsNameIsRefused() {
    Call<Sem> throwing = Call.of("release", sem -> List.of().get(0).notify());
    Call<Sem> twice =
        Call.of(
            "release",
            sem -> {
              sem.release();
              sem.release();
            });
    assertThat(mistakeIn(with(pair(Kind.FREE, "a").thread(Script.calls("T", throwing)))))
        .contains("the checks threw");
    assertThat(mistakeIn(with(pair(Kind.FREE, "a").thread(Script.calls("T", twice)))))
        .contains("calls the solution 2 times");
  }

  @Test
  void aBehaviourIsPlayedThroughBeforeAnybodyIsGraded() {
    Call<Sem> misspelt = Call.of("relaese", Sem::release);
    assertThat(mistakeIn(with(pair(Kind.FREE, "a").thread(Script.calls("T", V, misspelt)))))
        .contains("on(\"relaese\", ...) is missing");
    assertThat(
            mistakeIn(
                with(
                    Scenario.<Sem>of(Kind.FREE, "array", Behaviour.startingAt(new int[1]), 0)
                        .thread(Script.calls("P", P)))))
        .contains("int[], which has no equals");
  }

  @Test
  void onlyACrossCheckMustLetEveryCallReturn() {
    Script<Sem> extra = Script.calls("Late", P);
    assertThat(mistakeIn(with(pair(Kind.FREE, "short").thread(extra)))).isEmpty();
    assertThat(mistakeIn(with(pair(Kind.CROSS_CHECK, "short").thread(extra))))
        .contains("can be left waiting in acquire()");
  }

  @Test
  void aBehaviourExplainsAFaultInTheReadersLanguage() {
    Attempt attempt = new Attempt(0, "T0", P, 0, List.of(), false);
    Message why =
        PERMITS
            .otherwise("acquire", "{0} took one of {2}.", "{0} 取走了 {2} 个中的一个。")
            .whyNot(0, attempt);
    assertThat(Messages.in(Language.EN).text(why)).isEqualTo("T0 took one of 0.");
    assertThat(Messages.in(Language.ZH).text(why)).isEqualTo("T0 取走了 0 个中的一个。");
    assertThat(Messages.in(Language.EN).text(PERMITS.whyNot(0, attempt)))
        .isEqualTo("T0 got through acquire(), although it had to wait.");
  }

  private static Scenario<Sem> pair(Kind kind, String name) {
    return Scenario.<Sem>of(kind, name, PERMITS, 0)
        .thread(Script.calls("V", V))
        .thread(Script.calls("P", P));
  }

  private static Assignment<Sem> with(Scenario<Sem> further) {
    return Assignment.<Sem>of("lab", Sem.class, int.class)
        .checkedBy(
            () ->
                List.of(
                    pair(Kind.BASIC, ""),
                    pair(Kind.FREE, ""),
                    pair(Kind.CROSS_CHECK, ""),
                    further));
  }

  private static String mistakeIn(Assignment<?> assignment) {
    try {
      new Inspection<>(
              assignment, new CheckSources("lab", List.of("checks/Checks.java"), "Checks.java", 7))
          .run();
      return "";
    } catch (BrokenChecks broken) {
      return Messages.in(Language.EN).text(broken.reason());
    }
  }
}
