package org.syncgrade.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The library allows all that the real classes do, and nothing that their Javadoc rules out. */
class LibraryUnderContentionTest {
  private static final int PROGRAMS = Integer.getInteger("programs", 3);
  private static final int ORDERS = 3;

  private final ProgramRig rig = new ProgramRig(ContendedLibrary.class);

  LibraryUnderContentionTest() throws ReflectiveOperationException {}

  /** The phrases are in the letters of ContendedLibrary. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "synchronous queue, 0@, p o O t q Q i",
    "fair synchronous queue, 6@, p pt Z N t q i",
    "array queue, 1@, p o O t q Q s i",
    "linked queue, 2@, p pp o t q Q s i",
    "deque, 3@, p o O t q Q s i",
    "priority queue, 4@, p o t q Q s i",
    "transfer queue, 5@, p h H t q Q s i",
    "read-write lock, @, (#) [#] ( [ r) R) w] W] [(] i",
    "fair read-write lock, F@, (#) [#] ( [ r) R) w] W] [(] i",
    "barrier, @, b b B z i",
    "latch, @, d d l L i",
    "exchanger, @, e e E i",
    "future task, @, u g G c i",
    "completable future, @, m j J C i"
  })
  void everyRealOutcomeIsAmongTheLibrarys(String name, String start, String phrases)
      throws InterruptedException {
    for (int seed = 0; seed < PROGRAMS; seed++) {
      String program = Scripts.drawn(start, phrases, seed);
      Set<List<Object>> library = rig.searched(program.split(" ", -1));
      for (int order = 0; order < ORDERS; order++) {
        int[][] scripts = Scripts.parse(program);
        ContendedLibrary real = new ContendedLibrary(program.charAt(0), scripts.length);
        assertThat(new RealRun(scripts, real::call, () -> {}).outcome(order, library))
            .as(program)
            .isIn(library);
      }
    }
  }

  /** An outcome lists the threads' answers. An item is the number of the thread that gave it. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a full queue blocks put, 1pp q, |0 blocked|-",
    "an item goes to one taker, 1p t t, |0|blocked |blocked|0",
    "items leave in the order in which they came, 2pdd lp ltt, ||01",
    "a timed poll may give up, 1p Q, |0 |-",
    "a synchronous put waits for a taker, 0p q, |0 blocked|-",
    "a synchronous offer needs a waiting taker, 0o t, y|0 n|blocked",
    "an item that was handed over stays with its taker, 0pt t, blocked|0",
    "so does one that was put while a taker waited, 5Hq t, y-|0 n-|blocked",
    "calls that do not wait never meet, 0Z N, n|-",
    "a synchronous queue holds nothing, 0p s, blocked|0",
    "transfer waits until the item is taken, 5h q, |0 blocked|-",
    "an unbounded put ignores the interrupt flag, 4@ips, y1",
    "an array queue looks at the flag first, 1@oit, yy!",
    "a deque looks at it only if it must wait, 3@oitt, yy0!",
    "a transfer queue does either by the JDK, 5@iptt, y0! y!0",
    "a broken barrier says so before it looks at the flag, @Bib, tyx",
    "readers share, ( (, |",
    "a writer excludes readers, [ (, |blocked blocked|",
    "a reader cannot upgrade, ([, blocked",
    "a writer can downgrade, [(]dd lrw, |yn",
    "a reader re-enters past a waiting writer, F(ddk(# l[, 1|blocked",
    "a fair lock puts a new reader behind a waiting writer, F(dd l[ k(, |blocked|blocked",
    "tryLock for reading ignores a waiting writer, F(dd l[ kr, |blocked|y",
    "the barrier numbers its arrivals, b b, 0|1 1|0",
    "a third party waits for the next round, b b b, 0|1|blocked 1|0|blocked 0|blocked|1 "
        + "1|blocked|0 blocked|0|1 blocked|1|0",
    "a time-out breaks the barrier for all, B b, t|x 0|1 1|0",
    "reset breaks the round under way, b z, x| blocked|",
    "an interrupt breaks the barrier, lib @ddb, yx|! y0|1",
    "a latch opens at zero only, d l, |blocked",
    "an open latch stays open, d d ll, ||",
    "an exchange is mutual, e e, 1|0",
    "a timed exchange happens for both or neither, E e, 1|0 t|blocked",
    "a task runs once, u u g, ||1",
    "a task is cancelled or has its value, u c g, |y|x |n|1",
    "the first completion wins, m m j, y|n|0 n|y|1",
    "an interrupt ends get, li @ddj, y|!"
  })
  void theLibraryDoesJustWhatTheJavadocAllows(String claim, String program, String allowed) {
    assertThat(rig.searched(program.split(" ", -1)))
        .map(Scripts::text)
        .containsExactlyInAnyOrder(allowed.split(" ", -1));
  }
}
