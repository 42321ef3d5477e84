package org.syncgrade.judge.program;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.audit.Reachable;
import org.syncgrade.engine.instrument.Substitutes;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.Explorer;
import org.syncgrade.judge.request.DataFiles;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.request.Solution;
import org.syncgrade.judge.verdict.Exploration;
import org.syncgrade.judge.verdict.Judgement;

class FilesAndInputTest {
  private static final Solution MENUS = Programs.compile("given/Menus");
  private static final Solution HABITS = Programs.compile("given/FileHabits");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nextInt",
        "newScanners",
        "catchesAll",
        "skipsBadTokens",
        "pollsHasNext",
        "parsesLine",
        "switchesOnLine",
        "ignoresNull",
        "pollsReady",
        "waitsForKey"
      })
  void aMenuWaitsWhenTheInputRunsOut(String way) {
    Exploration found = explore(MENUS, "2\n3\n", List.of(), way);

    assertThat(found.findings()).extracting(Judgement::message).isEmpty();
    assertThat(found.obstacle()).isNull();
    assertThat(found.notes())
        .extracting(Message::key)
        .contains("program.note.no-input")
        .doesNotContain("program.note.alone");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hasNextToEnd",
        "hasNextLineToEnd",
        "nullAtEnd",
        "nullThroughCalls",
        "streamToEnd",
        "takesWhile",
        "minusOneAtEnd",
        "allBytes",
        "pressEnter"
      })
  void aProgramMayReadToTheEnd(String way) {
    Exploration found = explore(MENUS, "2\n3\n", List.of(), way);

    assertThat(thrownIn(found)).isEqualTo("IllegalStateException: the end, with 5");
    assertThat(found.notes()).isEmpty();
  }

  /** These have objects that cannot be hashed, and so would spend the whole budget on samples. */
  @ParameterizedTest
  @CsvSource({
    "AppendsToOneLog,",
    "MenuKeepsItsWorkers,",
    "LockOrderBehindMenu, DEADLOCK DATA_RACE",
    "LosesFailureBehindMenu, EXCEPTION",
    "ReadsHalfWrittenFile, EXCEPTION"
  })
  void readersAndWritersNeitherHideNorCauseAFault(String name, String kinds) {
    Exploration found = explore(Programs.compile("given/" + name), "", List.of());

    assertThat(found.findings().stream().map(finding -> finding.criterion().name()))
        .containsExactly(kinds == null ? new String[0] : kinds.split(" "));
    assertThat(found.obstacle()).isNull();
  }

  @Test
  void closingAScannerClosesTheInputAsItReallyDoes() {
    assertThat(thrownIn(explore(MENUS, "2\n", List.of(), "closesInput")))
        .isEqualTo("NoSuchElementException");
  }

  @Test
  void aWrongTokenIsStillAnException() {
    assertThat(thrownIn(explore(MENUS, "two\n", List.of(), "nextInt")))
        .isEqualTo("InputMismatchException");
  }

  @Test
  void nothingPassesIfTheInputRunsOutBeforeAnyThreadStarts() {
    assertUndecided(explore(MENUS, "", List.of(), "nextInt"), "no-input");
  }

  @Test
  void aRaceAmongTheThreadsThatAFileAsksForIsFound() {
    List<DataFiles.Item> shifts =
        List.of(DataFiles.Item.of("shifts.txt", "4\n6\n".getBytes(UTF_8), UTF_8));

    assertThat(explore(Programs.compile("given/Roster"), "", shifts).findings())
        .extracting(Judgement::criterion)
        .containsExactly(Criterion.DATA_RACE);
  }

  @ParameterizedTest
  @CsvSource({
    "in/names.txt, UTF-8",
    "./in/../in/names.txt, GBK",
    "in\\names.txt, UTF-16",
    "In/Names.TXT, UTF-8",
    "D:\\lab3\\names.txt, UTF-8",
    "/Users/li/lab3/names.txt, UTF-8"
  })
  void aGivenFileIsReadAsOnTheStudentsOwnComputer(String name, Charset saved) {
    List<DataFiles.Item> names =
        List.of(DataFiles.Item.of("in/names.txt", "张三\r\n".getBytes(saved), saved));

    assertThat(thrownIn(explore(HABITS, "", names, "shows", name)))
        .isEqualTo("IllegalStateException: 张三");
  }

  @ParameterizedTest
  @ValueSource(strings = {"shows", "carriesOn", "looksFirst"})
  void whatGoesWrongForWantOfAFileIsNotCharged(String habit) {
    Exploration found = explore(HABITS, "", List.of(), habit, "data.txt");

    assertUndecided(found, "no-file");
    assertThat(found.obstacle().reason().args()).containsExactly("data.txt");
  }

  @Test
  void aProgramThatDoesWithoutAFilePassesWithANote() {
    Exploration found = explore(HABITS, "", List.of(), "hasDefaults", "my.properties");

    assertThat(found.findings()).isEmpty();
    assertThat(found.obstacle()).isNull();
    assertThat(found.notes()).containsExactly(Message.of("program.note.no-file", "my.properties"));
  }

  @Test
  void pastALimitTheProgramIsRefused() {
    assertThat(explore(HABITS, "", List.of(), "fills", "out", "15").obstacle()).isNull();
    assertUndecided(explore(HABITS, "", List.of(), "fills", "out", "17"), "file-limit");
    assertUndecided(explore(HABITS, "", List.of(), "seeksFar", "out"), "file-limit");
    assertUndecided(
        explore(HABITS, "", List.of(DataFiles.Item.of("big", null, UTF_8)), "shows", "big"),
        "file-limit");
  }

  /** Hashing the file would be a cut-off, and an execution would find the last one's write. */
  @Test
  void aBigFileIsFreshForEachExecutionAndLeavesTheSearchComplete() {
    List<DataFiles.Item> big = List.of(DataFiles.Item.of("big", new byte[2 << 20], UTF_8));
    ExploreOptions options =
        Programs.given(List.of("holdsOpen", "big"), "").withFiles(new DataFiles("", big));

    Exploration found = Programs.onDeepStack(() -> Explorer.explore(HABITS, options));

    assertThat(found.findings()).isEmpty();
    assertThat(found.coverage().schedules()).isGreaterThan(2);
    assertThat(found.coverage().cutOffs()).isEmpty();
  }

  @Test
  void aTraceNamesTheFileAndTheCall() {
    Judgement lost =
        explore(Programs.compile("faulty/LostUpdateInFile"), "", List.of()).findings().get(0);

    assertThat(lost.trace())
        .extracting(step -> step.what())
        .contains(Message.of("trace.file", "count.txt", "Files.writeString"));
  }

  @Test
  void noRealFileIsReadWrittenOrMade(@TempDir Path folder) throws IOException {
    Path real = Files.writeString(folder.resolve("real.txt"), "untouched");

    Exploration found = explore(HABITS, "", List.of(), "triesEveryDoor", real.toString());

    assertThat(found.findings()).extracting(Judgement::message).isEmpty();
    assertThat(found.obstacle()).isNull();
    assertThat(real).hasContent("untouched");
    assertThat(folder.toFile().list()).containsExactly("real.txt");
  }

  @Test
  void everyOtherWayToARealFileIsRefusedWithItsLine() throws IOException {
    Solution doors = Programs.compile("given/OtherDoors");
    Reachable reachable = Reachable.fromMain(doors.classes(), doors.className());
    List<String> lines = Programs.lines("given/OtherDoors");
    List<String> refused = new ArrayList<>();
    reachable.uses().stream()
        .filter(use -> !Substitutes.cover(use))
        .forEach(use -> refused.add(lines.get(use.site().line() - 1)));
    Substitutes.lacking(reachable.classes())
        .forEach(use -> refused.add(lines.get(use.site().line() - 1)));

    assertThat(refused)
        .hasSameElementsAs(lines.stream().filter(line -> line.endsWith("// refused")).toList());
    assertUndecided(explore(doors, "", List.of()), "outside");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void filesInMemoryAnswerAsRealOnesDo(@TempDir Path folder) throws Exception {
    Solution calls = Programs.compile("given/FileCalls");
    Method real = Programs.loadUnchanged(calls).getMethod("transcript", int.class, String.class);
    String[] expected = new String[60];
    for (int seed = 0; seed < expected.length; seed++) {
      Path root = Files.createDirectory(folder.resolve("run" + seed));
      expected[seed] = (String) real.invoke(null, seed, root.toString());
    }

    Exploration found = explore(calls, "", List.of(), expected);

    assertThat(found.findings()).extracting(Judgement::message).isEmpty();
    assertThat(found.obstacle()).isNull();
  }

  private static Exploration explore(
      Solution program, String input, List<DataFiles.Item> files, String... arguments) {
    ExploreOptions small =
        new ExploreOptions(
            ExploreOptions.USUAL_KINDS,
            ExploreOptions.Method.MIXED,
            0,
            1,
            2,
            List.of(arguments),
            input,
            null,
            new DataFiles("", files));
    return Programs.onDeepStack(() -> Explorer.explore(program, small));
  }

  private static String thrownIn(Exploration found) {
    assertThat(found.findings()).as("%s", found).hasSize(1);
    return found.findings().get(0).message().args().get(1);
  }

  private static void assertUndecided(Exploration found, String reason) {
    assertThat(found.findings()).extracting(Judgement::message).isEmpty();
    assertThat(found.obstacle().reason().key()).isEqualTo("program.obstacle." + reason);
  }

  @Test
  void aProgramThatIsStoppedFromAskingForMoreHasACutOff() {
    Exploration found =
        Programs.explore("given/Menus", Programs.given(List.of("pollsHasNext"), "1\n"));

    assertThat(found.coverage().cutOffs()).contains("end-of-input");
  }
}
