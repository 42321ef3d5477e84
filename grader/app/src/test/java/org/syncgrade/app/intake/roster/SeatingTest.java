package org.syncgrade.app.intake.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.app.intake.Download;
import org.syncgrade.app.intake.Intake;
import org.syncgrade.app.intake.Pack;

class SeatingTest {
  private static final Roster ROSTER =
      new Roster(
          List.of(
              new Student("0020230017", "张三", List.of(), 2),
              new Student("3021", "Doe, Jane", List.of("jane-d", "jdoe@example.edu"), 3),
              new Student("20230019", "王伟", List.of(), 4),
              new Student("20230020", "王伟", List.of(), 5)));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "0020230017-张三/A.java, 0020230017",
    "20230017/A.java, 0020230017",
    "张三/A.java, 0020230017",
    "20239999-张三/A.java, 0020230017",
    "三 张_3021_assignsubmission_file/A.java, 0020230017",
    "20230020-王伟/A.java, 20230020",
    "lab-3-jane-d/A.java, 3021",
    "doejane_4711_900123_A.java, 3021",
    "Lab 3_jdoe_attempt_2026-03-04-23-05-11_A.java, 3021",
    "20417-88231 - Jane Doe - 4 Mar 2026 1105 PM/A.java, 3021"
  })
  void aHandInFindsItsStudentByIdAliasOrName(String file, String id) throws IOException {
    List<Seat> seats = seat(Optional.of(ROSTER), file);

    assertThat(seats)
        .hasSize(4)
        .filteredOn(seat -> seat.work().isPresent())
        .extracting(Seat::key)
        .containsExactly(id);
  }

  @ParameterizedTest
  @CsvSource({"王伟/A.java, 王伟", "20230019-张三/A.java, 20230019~2", "stranger/A.java, stranger"})
  void aDoubtfulHandInGetsASeatOfItsOwn(String file, String key) throws IOException {
    List<Seat> seats = seat(Optional.of(ROSTER), file);

    assertThat(seats)
        .filteredOn(seat -> seat.work().isPresent())
        .extracting(Seat::key, Seat::student)
        .containsExactly(tuple(key, Optional.empty()));
    assertThat(seats).hasSize(5);
  }

  @Test
  void twoAccountsWithOneNameAreNeverMerged() throws IOException {
    List<Seat> seats =
        seat(Optional.of(ROSTER), "doejane_4711_900123_A.java", "doejane_4712_900124_A.java");

    assertThat(seats)
        .filteredOn(seat -> seat.work().isPresent())
        .extracting(Seat::key)
        .containsExactly("4711", "4712");
  }

  @Test
  void keysAreValidAndDistinctFolderNamesOnEverySystem() throws IOException {
    assertThat(seat(Optional.empty(), "Alice/A.java", "alice/A.java", "a:b?./A.java", "nul/A.java"))
        .extracting(Seat::key)
        .containsExactly("Alice", "a_b__", "alice~2", "_nul");
  }

  private List<Seat> seat(Optional<Roster> roster, String... files) throws IOException {
    try (Download download =
        Intake.split(Files.write(folder.resolve("class.zip"), Pack.of(files).zip()))) {
      return Seating.of(roster, download.entries());
    }
  }
}
