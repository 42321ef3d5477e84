package org.syncgrade.assignments.demo;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.syncgrade.checks.ApiGroup;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Catalogue;
import org.syncgrade.checks.DemoChecks;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Scenario.Kind;
import org.syncgrade.checks.Scenario.Trait;
import org.syncgrade.checks.Script;

/** The checks of {@code echo-race}, {@code interrupts-two-cpus} and {@code mutual-receive}. */
public final class LectureChecks implements DemoChecks {
  /** For {@link java.util.ServiceLoader}. */
  public LectureChecks() {}

  @Override
  public List<Assignment<?>> assignments() {
    Assignment<?> interruptLock =
        Catalogue.installed().stream()
            .filter(assignment -> assignment.id().equals("interrupt-lock"))
            .findFirst()
            .orElseThrow();
    return List.of(echo(), messageSwap(), onTwoCpus(interruptLock));
  }

  private static Assignment<UnaryOperator<Character>> echo() {
    Scenario<UnaryOperator<Character>> both = Scenario.of(Kind.FREE, "x and y", new EchoSpec());
    return Assignment.<UnaryOperator<Character>>of("echo", UnaryOperator.class)
        .checkedBy(() -> List.of(both.thread(types("P1", 'x')).thread(types("P2", 'y'))));
  }

  private static Script<UnaryOperator<Character>> types(String name, char key) {
    return Script.calls(name, Call.returning("apply", echo -> echo.apply(key), key));
  }

  private static Assignment<IntUnaryOperator> messageSwap() {
    Scenario<IntUnaryOperator> both = Scenario.of(Kind.FREE, "0 and 1", new SwapSpec());
    return Assignment.<IntUnaryOperator>of("message-swap", IntUnaryOperator.class)
        .mayUse(ApiGroup.MESSAGE_QUEUE)
        .checkedBy(() -> List.of(both.thread(swaps(0)).thread(swaps(1))));
  }

  private static Script<IntUnaryOperator> swaps(int me) {
    return Script.calls("P" + me, Call.returning("applyAsInt", swap -> swap.applyAsInt(me), me));
  }

  private static <S> Assignment<S> onTwoCpus(Assignment<S> lock) {
    return new Assignment<>(
        "two-cpu-lock",
        lock.type(),
        lock.constructor(),
        lock.allowed(),
        lock.criteria(),
        () ->
            lock.scenarios().get().stream()
                .filter(scenario -> scenario.kind() == Kind.FREE)
                .map(scenario -> scenario.with(Trait.TWO_CPUS))
                .toList());
  }
}
