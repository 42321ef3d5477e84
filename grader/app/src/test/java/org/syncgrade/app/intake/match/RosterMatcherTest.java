package org.syncgrade.app.intake.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.app.intake.Download;
import org.syncgrade.app.intake.Intake;
import org.syncgrade.app.intake.Pack;
import org.syncgrade.app.intake.roster.Roster;
import org.syncgrade.app.intake.roster.Student;
import org.syncgrade.engine.trace.Message;

class RosterMatcherTest {
  private static final String ROSTER =
      """
      id,name,login,email
      0020230017,张三,,
      3021,"Doe, Jane",jane-d,jdoe@example.edu
      20230019,王伟,,
      20230020,王伟,,
      20230021,Ann Lee,ann,
      20230022,José O'Neil,code,
      """;
  private static final String TEAMS =
      """
      id,name,%s
      230001,Ann Ash,Red
      230002,Ben Birch,Red
      230003,Cat Cedar,Team 2
      230004,Dan Dogwood,Team 2
      230005,Eve Elm,
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "0020230017-张三, 0020230017",
    "20230017, 0020230017",
    "张三, 0020230017",
    "张三-实验1-最终版, 0020230017",
    "计科2302张三, 0020230017",
    "20230017-zhangsan, 0020230017",
    "计科1班-20230017-张三生产者消费者, 0020230017",
    "20230017-信号量, 0020230017",
    "三 张_3021_assignsubmission_file, 0020230017",
    "20230017 张三_77_assignsubmission_file, 0020230017",
    "20230020-王伟, 20230020",
    "lab-3-jane-d, 3021",
    "cs140-fall-lab3-jane-d, 3021",
    "20417-88231 - Jane Doe - 4 Mar 2026 1105 PM, 3021",
    "20230021-Ann, 20230021",
    "20230021_MyCounter_final (2), 20230021",
    "20230021AnnLee, 20230021",
    "Lee_Ann_20260304, 20230021",
    "jose oneil, 20230022",
    "lab3-code, 20230022"
  })
  void aHandInFindsItsStudentByIdLoginOrName(String entry, String id) throws IOException {
    assertThat(handedIn(ROSTER, entry + "/A.java")).containsExactly(id + " own");
  }

  @ParameterizedTest
  @CsvSource({
    "王伟, 王伟, ambiguous, 20230019",
    "20230019-张三, 20230019~2, conflict, 0020230017",
    "20230017-李四, 20230017~2, contradicted, 0020230017",
    "张三-李四, 张三-李四, contradicted, 0020230017",
    "20239999-张三, 20239999, contradicted, 0020230017",
    "20230021-Zed Lee, 20230021~2, contradicted, 20230021",
    "lab3-ann-kim, lab3-ann-kim, contradicted, 20230021",
    "lab3-ann-2, lab3-ann-2, contradicted, 20230021",
    "lab3-jane.d, lab3-jane.d, nobody, 3021",
    "Ann Lee Smith, Ann Lee Smith, contradicted, 20230021",
    "Mary-Ann Lee_8_assignsubmission_file, 8, nobody, 20230021",
    "Zed Other_3021_assignsubmission_file, 3021~2, nobody,"
  })
  void aDoubtfulHandInIsListedWithItsCandidates(String entry, String key, String why, String likely)
      throws IOException {
    List<RosterMatch> lines = match(ROSTER, entry + "/A.java");
    RosterMatch stray = lines.get(lines.size() - 1);
    assertThat(lines).hasSize(7);
    assertThat(stray.key()).isEqualTo(key);
    assertThat(stray.student()).isEmpty();
    assertThat(stray.match().reasons()).extracting(Message::key).containsExactly("match." + why);
    assertThat(stray.match().candidates())
        .extracting(Student::id)
        .containsAll(Stream.ofNullable(likely).toList());
  }

  @Test
  void platformsThatGiveAUserNameOrASquashedNameAreMatched() throws IOException {
    assertThat(handedIn(ROSTER, "doejane_4711_900123_A.java")).containsExactly("3021 own");
    assertThat(handedIn(ROSTER, "Lab 3_jdoe_attempt_2026-03-04-23-05-11_A.java"))
        .containsExactly("3021 own");
  }

  @Test
  void aWorksheetInAnotherLanguageGivesItsGroups() throws IOException {
    String worksheet =
        "Identifierare,Namn,Status,Grupp,Betyg,Max,Ändrad (inlämning),Ändrad (betyg)\nDeltagare 31,Ann Ash,Ja,Lag B,,10,-,-\nDeltagare 32,Bo Ek,Ja,Lag A,,10,-,-";
    assertThat(handedIn(worksheet, "Lag A_31_assignsubmission_file/A.java"))
        .containsExactly("32 team");
  }

  @Test
  void twoAccountsWithOneNameAreNeverMerged() throws IOException {
    assertThat(handedIn(ROSTER, "doejane_4711_900123_A.java", "doejane_4712_900124_A.java"))
        .containsExactly("4711 unmatched", "4712 unmatched");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Team | lab3-red/A.java;lab3-team-2/A.java | 230001 team;230002 team;230003 team;230004 team",
        "Group | 第2组/A.java;230005/A.java | 230003 team;230004 team;230005 own",
        "Team | 230002/A.java;230005/A.java | 230001 team;230002 team;230005 own",
        "小组 | 230001-Ann Ash+230002-Ben Birch/A.java;230005/A.java | 230001 team;230002 team;230005 own",
        "Team | red_4711_900123_A.java | 230001 team;230002 team",
        "Team | 230002/A.java;230003/A.java;230004/A.java | 230001 team;230002 team;230003 own;230004 own",
        "Group | 230002/A.java;230003/A.java;230004/A.java | 230002 own;230003 own;230004 own",
        "Team | red/A.java;230002/A.java | 230001 team;230002 own",
        "Team | red-230003/A.java;230005/A.java | 230005 own;230003~2 unmatched"
      })
  void aTeamSharesItsHandInAndATutorialGroupDoesNot(String heading, String files, String expected)
      throws IOException {
    assertThat(handedIn(TEAMS.replace("%s", heading), files.split(";")))
        .containsExactly(expected.split(";"));
  }

  @Test
  void theInstructorsWordSettlesAMatch() throws IOException {
    Files.writeString(
        folder.resolve("matches.csv"),
        "hand-in,student\n王伟,20230020\npair,ann; Jane Doe\nstarter,nobody\n张三,\n");
    assertThat(handedIn(ROSTER, "王伟/A.java", "pair/A.java", "starter/A.java", "张三/A.java"))
        .containsExactly(
            "0020230017 own",
            "3021 settled",
            "20230020 settled",
            "20230021 settled",
            "starter nobody");
  }

  @Test
  void workThatASettledMatchPushesOutIsListed() throws IOException {
    Files.writeString(folder.resolve("matches.csv"), "hand-in,student\nresent,20230021\n");
    assertThat(handedIn(ROSTER, "resent/A.java", "ann/A.java"))
        .containsExactly("20230021 settled", "ann unmatched");
  }

  @Test
  void aSettledMatchThatNamesNoSingleStudentIsRefused() throws IOException {
    Files.writeString(folder.resolve("matches.csv"), "hand-in,student\nstray,王伟\n");
    assertThatThrownBy(() -> match(ROSTER, "stray/A.java", "ann/A.java"))
        .hasMessageContaining("matches.csv, line 2: \"王伟\" is not exactly one student");
  }

  @Test
  void keysAreValidAndDistinctFolderNamesOnEverySystem() throws IOException {
    assertThat(match("", "Alice/A.java", "alice/A.java", "a:b?./A.java", "nul/A.java"))
        .extracting(RosterMatch::key)
        .containsExactly("Alice", "a_b__", "alice~2", "_nul");
  }

  @Test
  void aLooseFileThatNamesAStudentIsTheirWork() throws IOException {
    assertThat(handedIn(ROSTER, "ann/A.java", "张三.txt", "Jane Doe.jpg", "王伟.docx", "README.md"))
        .containsExactly("0020230017 own", "3021 own", "20230021 own", "王伟 unmatched");
  }

  @Test
  void aLooseReportJoinsItsAuthorsCode() throws IOException {
    assertThat(match(ROSTER, "ann/A.java", "code/A.java", "张三/A.java", "ann.pdf", "Ann Lee.txt"))
        .filteredOn(line -> line.key().equals("20230021"))
        .flatMap(line -> line.work().orElseThrow().names())
        .containsExactly("ann", "ann.pdf", "Ann Lee.txt");
  }

  @Test
  void aLooseFileDoesNotTakeThePlaceOfATeamsWork() throws IOException {
    assertThat(handedIn(TEAMS.formatted("team"), "Red/A.java", "Eve Elm/A.java", "Ann Ash.pdf"))
        .containsExactly("230001 team", "230002 team", "230005 own");
  }

  @Test
  void withTeamsWrittenOnTheirFirstRowOnlyNoPartnerIsSurelyAbsent() throws IOException {
    String roster = "id,name,team\n230001,Ann,Red\n230002,Ben,\n230003,Cat,Blue\n230004,Dan,\n";
    assertThat(match(roster, "Red/A.java", "Cat/A.java"))
        .filteredOn(line -> line.work().isEmpty())
        .flatMap(line -> line.match().reasons())
        .containsExactly(Message.of("match.maybe-no-team"), Message.of("match.maybe-no-team"));
  }

  @Test
  void aStrangersKeyIsNotAStudentsWithoutItsZeros() throws IOException {
    assertThat(handedIn("id,name\n0019,Ann Ash\n", "Zed Other_19_assignsubmission_file/A.java"))
        .containsExactly("19~2 unmatched");
  }

  @Test
  void aNeighbouringIdIsNoCandidateWhereTheIdIsSomebodys() throws IOException {
    assertThat(match(ROSTER, "20230019-Ann Lee/A.java", "code/A.java"))
        .flatMap(line -> line.match().candidates())
        .map(Student::id)
        .containsExactlyInAnyOrder("20230019", "20230021");
  }

  @Test
  void oneWhoseSubmissionTheWorksheetDatesIsNotSurelyAbsent() throws IOException {
    String worksheet =
        """
        Identifier,Full name,Grade,Maximum Grade,Last modified (submission),Last modified (grade)
        Participant 11,Ann Ash,,100,4 March 2026 10:00,-
        Participant 12,Ben Birch,,100,4 March 2026 11:00,-
        Participant 13,Cat Cedar,,100,-,-
        """;
    assertThat(match(worksheet, "Ann Ash_11_assignsubmission_file/A.java"))
        .filteredOn(line -> line.work().isEmpty())
        .map(line -> line.match().reasons())
        .containsExactly(
            List.of(Message.of("match.maybe-elsewhere", "4 March 2026 11:00")), List.of());
  }

  @Test
  void aPartnerWhoHandsInTheReportSharesTheTeamsCode() throws IOException {
    String[] files = {"230001/A.java", "230002-Ben Birch.docx", "230003/A.java"};
    assertThat(match(TEAMS.formatted("team"), files).get(1).work().orElseThrow().names())
        .containsExactlyInAnyOrder("230001", "230002-Ben Birch.docx");
    assertThat(handedIn(TEAMS.formatted("group"), files))
        .containsExactly("230001 own", "230002 own", "230003 own");
  }

  @Test
  void essaysThatEachWroteAloneAreNotShared() throws IOException {
    assertThat(
            handedIn(
                TEAMS.formatted("team"), "230001.pdf", "230002.pdf", "230003.pdf", "230004.pdf"))
        .containsExactly("230001 own", "230002 own", "230003 own", "230004 own");
  }

  @Test
  void oneWhoseTeamIsSpeltAnotherWayIsNotSurelyAbsent() throws IOException {
    String roster = "id,name,team\n230001,Ann,Team 1\n230002,Ben,team1\n230003,Cat,Team 11\n";
    assertThat(match(roster, "230001/A.java"))
        .filteredOn(line -> line.work().isEmpty())
        .map(line -> line.match().reasons())
        .containsExactly(List.of(Message.of("match.maybe-spelling", "team1", "Team 1")), List.of());
  }

  private List<String> handedIn(String roster, String... files) throws IOException {
    return match(roster, files).stream()
        .filter(line -> line.work().isPresent())
        .map(line -> line.key() + " " + line.match().kind().id())
        .toList();
  }

  private List<RosterMatch> match(String roster, String... files) throws IOException {
    Optional<Roster> read =
        roster.isEmpty()
            ? Optional.empty()
            : Optional.of(Roster.read(Files.writeString(folder.resolve("roster.csv"), roster)));
    try (Download download =
        Intake.split(Files.write(folder.resolve("class.zip"), Pack.of(files).zip()))) {
      return RosterMatcher.match(
              new ClassList(read, Optional.empty()),
              download,
              SettledMatches.read(folder),
              Set.of("counter"))
          .matches();
    }
  }
}
