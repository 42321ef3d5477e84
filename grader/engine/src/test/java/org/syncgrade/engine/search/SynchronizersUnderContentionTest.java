package org.syncgrade.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scripts are in the letters of {@link ContendedSynchronizers}. */
class SynchronizersUnderContentionTest {
  private final ProgramRig rig = new ProgramRig(ContendedSynchronizers.class);

  SynchronizersUnderContentionTest() throws ReflectiveOperationException {}

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "stamped lock, @, wu ru w r Wu ov oc rcu i",
    "phaser, @, p k d e E x i",
    "queued synchronizer, @, [] () [ ( { < i",
    "fair queued synchronizer, F@, [] [ { q i",
    "condition, @, [a] [A] [s] [S] Q i"
  })
  void theRealClassesDoNothingThatTheModelsCannot(String name, String start, String phrases)
      throws InterruptedException {
    for (int seed = 0; seed < Integer.getInteger("programs", 3); seed++) {
      String drawn = Scripts.drawn(start, phrases, seed);
      // Conditions and queues take many steps, so by default the third thread is left out.
      boolean small = phrases.contains("[") && !Boolean.getBoolean("thirdThread");
      String program = small ? drawn.substring(0, drawn.lastIndexOf(' ')) : drawn;
      int[][] scripts = Scripts.parse(program);
      Set<List<Object>> modelled = rig.searched(program.split(" ", -1));
      for (int order = 0; order < 3; order++) {
        var calls = new ContendedSynchronizers(start.charAt(0), scripts.length);
        RealRun real = new RealRun(scripts, calls::call, calls::leave);
        assertThat(modelled).as(program).contains(real.outcome(order, modelled));
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "readers share a stamped lock, r r, |",
    "its writer excludes readers, w r, |blocked blocked|",
    "it is not re-entrant, ww, blocked",
    "a write in between spoils a stamp, ov wu, yy| yn| nn|",
    "a read in between does not, ov ru, yy|",
    "only the last reader can upgrade, rc r, y|blocked n|",
    "a stamp unlocks once, wuu, ?",
    "a tree advances when all have arrived, p K K, 0|1|1",
    "and not before, K K, blocked|blocked",
    "a child that all have left does not hold up the root, pe dd, 01|00",
    "a party waits to join a child that has arrived, kkg p, 001|0",
    "one arrival too many is refused, kkk, 00?",
    "termination frees those who wait, K x, x|",
    "a timed wait for the phase may give up, E pkk, t|000 1|000",
    "a release wakes the first in the queue, [] [] [], ||",
    "a shared acquire wakes the next, [] ( (, || blocked||",
    "one who gives up passes the wake-up on, [] {] [], |y| |n?|",
    "a signal is not kept, [a] [s], | blocked|",
    "signalAll needs the lock, S, ?",
    "an interrupted await has the lock again, i @[a], y|! y|!?? n|blocked"
  })
  void theModelsDoJustWhatTheJavadocAllows(String claim, String program, String allowed) {
    Set<List<Object>> outcomes = rig.searched(program.split(" ", -1));

    assertThat(outcomes).map(Scripts::text).containsExactlyInAnyOrder(allowed.split(" ", -1));
  }
}
