package org.syncgrade.assignments.demo;

import java.util.List;
import org.syncgrade.api.Buffer;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Catalogue;
import org.syncgrade.checks.DemoChecks;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Scenario.Kind;
import org.syncgrade.checks.Scenario.Trait;
import org.syncgrade.checks.Script;

/** The checks of {@code echo-race} and {@code interrupts-two-cpus}. */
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
    return List.of(echo(), onTwoCpus(interruptLock));
  }

  private static Assignment<Buffer<Character>> echo() {
    Scenario<Buffer<Character>> both = Scenario.of(Kind.FREE, "x and y", new EchoSpec());
    return Assignment.<Buffer<Character>>of("echo", Buffer.class)
        .checkedBy(() -> List.of(both.thread(echoes(0)).thread(echoes(1))));
  }

  private static Script<Buffer<Character>> echoes(int process) {
    char key = EchoSpec.keyOf(process);
    return Script.calls(
        "P" + process,
        Call.of("put", echo -> echo.put(key), key),
        Call.returning("take", Buffer::take));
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
