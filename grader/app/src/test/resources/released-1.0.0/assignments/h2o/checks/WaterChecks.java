import java.util.List;
import org.syncgrade.api.Water;
import org.syncgrade.checks.*;
import org.syncgrade.checks.Scenario.Kind;

public class WaterChecks implements Catalogue {
  // The atoms that are in no molecule, the places left in the present one, and its unfinished bonds.
  record Lab(int freeH, int freeO, int placesH, int placesO, int bonds) {
    Lab arrive(int h, int o) {
      return new Lab(freeH + h, freeO + o, placesH, placesO, bonds).react();
    }

    List<Effect<Lab>> join(int h, int o) {
      return Effect.doneIf(
          placesH >= h && placesO >= o, new Lab(freeH, freeO, placesH - h, placesO - o, bonds));
    }

    Lab finishBond() {
      return new Lab(freeH, freeO, placesH, placesO, bonds - 1).react();
    }

    Lab react() {
      return bonds == 0 && freeH >= 2 && freeO >= 1 ? new Lab(freeH - 2, freeO - 1, 2, 1, 3) : this;
    }
  }

  static final Behaviour<Lab> LAB =
      Behaviour.startingAt(new Lab(0, 0, 0, 0, 0))
          .on("hydrogen", (s, a) -> Effect.partly(s.arrive(1, 0)), (s, a) -> s.join(1, 0))
          .on("oxygen", (s, a) -> Effect.partly(s.arrive(0, 1)), (s, a) -> s.join(0, 1))
          .on(Call.END_OF_WORK, (s, a) -> Effect.done(s.finishBond()))
          .otherwise("hydrogen",
              "{0} began to bond, but no molecule had a place for a hydrogen atom.",
              "没有哪个分子缺氢原子，{0} 却开始成键了。")
          .otherwise("oxygen",
              "{0} began to bond, but no molecule had a place for an oxygen atom.",
              "没有哪个分子缺氧原子，{0} 却开始成键了。");

  static Scenario<Water> atoms(Kind kind, int hydrogen, int oxygen, int rounds) {
    Script<Water> h = Script.working("H", Call.withWork("hydrogen", Water::hydrogen));
    Script<Water> o = Script.working("O", Call.withWork("oxygen", Water::oxygen));
    return Scenario.<Water>of(kind, "H=" + hydrogen + " O=" + oxygen + " rounds=" + rounds, LAB)
        .threads(h.times(rounds).copies(hydrogen))
        .threads(o.times(rounds).copies(oxygen));
  }

  @Override
  public List<Assignment<?>> assignments() {
    return List.of(
        Assignment.<Water>of("h2o", Water.class)
            .mayUse(ApiGroup.SEMAPHORES, ApiGroup.MONITOR)
            .judgedOn(Criterion.NO_BUSY_WAIT)
            .checkedBy(() -> List.of(
                atoms(Kind.BASIC, 1, 1, 1),
                atoms(Kind.BASIC, 2, 0, 1),
                atoms(Kind.FREE, 1, 2, 1),
                atoms(Kind.FREE, 3, 1, 1),
                atoms(Kind.FREE, 2, 1, 3),
                atoms(Kind.FREE, 4, 2, 1),
                atoms(Kind.CROSS_CHECK, 2, 1, 1))));
  }
}
