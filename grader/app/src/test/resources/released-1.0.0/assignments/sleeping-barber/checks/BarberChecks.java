import java.util.List;
import org.syncgrade.api.BarberShop;
import org.syncgrade.checks.*;
import org.syncgrade.checks.Scenario.Kind;

public class BarberChecks implements Catalogue {
  static final Call<BarberShop> VISIT = Call.returning("visit", BarberShop::visit);
  static final Call<BarberShop> CALL_NEXT = Call.of("callNext", BarberShop::callNext);

  record Shop(int seated, int called) {}

  static Behaviour<Shop> shop(int chairs) {
    return Behaviour.startingAt(new Shop(0, 0))
        .on("visit",
            (s, attempt) -> s.seated == chairs
                ? Effect.returns(s, false)
                : Effect.partly(new Shop(s.seated + 1, s.called)),
            (s, attempt) -> Effect.returnsIf(s.called > 0, new Shop(s.seated, s.called - 1), true))
        .on("callNext",
            (s, attempt) -> Effect.doneIf(s.seated > 0, new Shop(s.seated - 1, s.called + 1)))
        .otherwise("visit",
            "{0} left a free chair without being called.", "{0} 有椅子可坐，却没等叫到就走了。")
        .otherwise("callNext",
            "The barber called a customer, but nobody was waiting.", "没有顾客在等，理发师却叫了下一位。");
  }

  static Scenario<BarberShop> day(Kind kind, int chairs, int customers, int haircuts) {
    String name = "chairs=" + chairs + " customers=" + customers + " haircuts=" + haircuts;
    return Scenario.<BarberShop>of(kind, name, shop(chairs), chairs)
        .threads(Script.calls("Customer", VISIT).copies(customers))
        .thread(Script.calls("Barber", CALL_NEXT).times(haircuts));
  }

  @Override
  public List<Assignment<?>> assignments() {
    return List.of(
        Assignment.<BarberShop>of("sleeping-barber", BarberShop.class, int.class)
            .mayUse(ApiGroup.SEMAPHORES, ApiGroup.MONITOR)
            .judgedOn(Criterion.NO_BUSY_WAIT, Criterion.POLICY)
            .checkedBy(() -> List.of(
                day(Kind.BASIC, 1, 0, 1),
                day(Kind.BASIC, 1, 2, 1),
                day(Kind.FREE, 1, 1, 2),
                day(Kind.FREE, 1, 2, 1),
                day(Kind.FREE, 1, 3, 2),
                day(Kind.FREE, 2, 3, 3),
                day(Kind.STAGED, 3, 3, 3).rule(Rule.firstComeFirstServed("visit")),
                day(Kind.CROSS_CHECK, 2, 2, 2))));
  }
}
