import java.util.List;
import org.syncgrade.api.Barrier;
import org.syncgrade.checks.*;
import org.syncgrade.checks.Scenario.Kind;

public class BarrierChecks implements Catalogue {
  // The state is the threads that wait in this round, one bit each. The last one frees them all.
  static Behaviour<Integer> barrier(int parties) {
    return Behaviour.startingAt(0)
        .on("await",
            (waiting, attempt) -> Integer.bitCount(waiting) + 1 == parties
                ? Effect.done(0)
                : Effect.partly(waiting | 1 << attempt.thread()),
            (waiting, attempt) -> Effect.doneIf((waiting >> attempt.thread() & 1) == 0, waiting))
        .otherwise("await",
            "{0} passed before all had arrived for this round.", "本轮的线程还没有到齐，{0} 就通过了。");
  }

  static Scenario<Barrier> meeting(Kind kind, int parties, int threads, int rounds) {
    String name = "parties=" + parties + " threads=" + threads + " rounds=" + rounds;
    return Scenario.<Barrier>of(kind, name, barrier(parties), parties)
        .threads(Script.calls("T", Call.of("await", Barrier::await)).times(rounds).copies(threads));
  }

  @Override
  public List<Assignment<?>> assignments() {
    return List.of(
        Assignment.<Barrier>of("barrier", Barrier.class, int.class)
            .mayUse(ApiGroup.SEMAPHORES, ApiGroup.MONITOR)
            .judgedOn(Criterion.NO_BUSY_WAIT)
            .checkedBy(() -> List.of(
                meeting(Kind.BASIC, 1, 1, 1),
                meeting(Kind.BASIC, 2, 1, 1),
                meeting(Kind.FREE, 1, 1, 3),
                meeting(Kind.FREE, 2, 1, 1),
                meeting(Kind.FREE, 2, 2, 3),
                meeting(Kind.FREE, 3, 2, 1),
                meeting(Kind.FREE, 3, 3, 2),
                meeting(Kind.CROSS_CHECK, 2, 2, 2))));
  }
}
