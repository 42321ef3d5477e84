package org.syncgrade.app.intake.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.syncgrade.app.intake.Pack;
import org.syncgrade.app.intake.Platform;
import org.syncgrade.app.intake.table.Sheet;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.engine.trace.Message;

class RosterTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,name\n0017,张三\n0018,李四\n",
        "\uFEFF\"Student ID\";\"Name\"\r\n\"0017\";\"张三\"\r\n;\r\n\"0018\";\"李四\"",
        "sep=;\nName;ID\n张三;0017\n李四;0018\n",
        "操作系统, 点名册\n\n序号\t学 号\t姓名\n1\t0017\t张三\n2\t0018\t李四\n合计\t2\t\n",
        "学号 (Student ID),姓,名\n=\"0017\",张,三\n'0018 ,李,四\n学号 (Student ID),姓,名\n0017,张,三\n",
        "student,name\n0017,张三\n0018,李四\nExported: today\n",
        "0017,张三\n0018,李四\n"
      })
  void everyWayOfSavingARosterGivesTheSameStudents(String text) throws IOException {
    for (String charset : List.of("UTF-8", "GB18030", "UTF-16LE")) {
      byte[] saved =
          (charset.startsWith("GB") ? text.replace("\uFEFF", "") : text).getBytes(charset);
      assertThat(read(saved).students())
          .as(charset)
          .extracting(Student::id, Student::name)
          .containsExactly(tuple("0017", "张三"), tuple("0018", "李四"));
    }
  }

  @Test
  void aWorkbookKeepsLeadingZerosAndLongNumbers() throws IOException {
    assertThat(read(Pack.resource("roster/class.xlsx")).students())
        .extracting(Student::id, Student::name)
        .containsExactly(tuple("0017", "张三"), tuple("0018", "李四"), tuple("202300190001", "王五"));
  }

  @Test
  void aWorkbookThatWeWroteReadsBack() throws IOException {
    Sheet sheet = new Sheet();
    sheet.add(List.of("id", "", "name"));
    sheet.add(List.of("0017", BigDecimal.ONE, "O'Neil <&>"));

    assertThat(read(sheet.toXlsx()).students())
        .containsExactly(new Student("0017", "O'Neil <&>", List.of(), 2));
  }

  @Test
  void aCanvasExportServesAsARoster() throws IOException {
    String export =
        "Student,ID,SIS User ID,Section\n    Points Possible,,,\n\"Doe, Jane\",4711,0017,A\n";

    assertThat(read(export.getBytes(UTF_8)).students())
        .containsExactly(
            new Student(
                "0017",
                "Doe, Jane",
                List.of("4711"),
                3,
                "",
                Optional.of(new Student.Account(Platform.CANVAS, "4711", "Doe, Jane", ""))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,name,id,name/2301,Ann,2303,Cy/2302,Bob,,",
        "No,Name,Student ID,Grade,No,Name,Student ID,Grade/1,Ann,2301,,3,Cy,2303,/2,Bob,2302,",
        "Student ID,Name,,ID,Full name/2301,Ann,,2303,Cy/2302,Bob",
        "学号1,姓名1,学号2,姓名2,学号3,姓名3/2301,Ann,2302,Bob,2303,Cy",
        "2301,Ann,2303,Cy/2302,Bob",
        "id,name/2301,Ann/2302,Bob//name,id/Cy,2303"
      })
  void blocksSideBySideOrOneBelowAnotherAreAllRead(String text) throws IOException {
    Roster roster = read(text.replace('/', '\n').getBytes(UTF_8));
    assertThat(roster.students())
        .extracting(Student::id, Student::name, Student::aliases)
        .containsExactlyInAnyOrder(
            tuple("2301", "Ann", List.of()),
            tuple("2302", "Bob", List.of()),
            tuple("2303", "Cy", List.of()));
    assertThat(roster.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,name/2301,Ann/Total,1 | not-a-student",
        "id,name/2301,Ann/2301,Ann | twice",
        "id,name/2301,Ann,2302,Bob | stray-id",
        "2302,Bob/id,name/2301,Ann | stray-id",
        "id,name/2301,J?rg | garbled",
        "id,name/2301,JÃ¶rg | garbled"
      })
  void noRowIsPassedOverWithoutAWord(String text, String note) throws IOException {
    assertThat(read(text.replace('/', '\n').getBytes(UTF_8)).notes())
        .extracting(Message::key)
        .containsExactly("roster." + note);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, François Müller",
    "windows-1250, Łukasz Żółć",
    "x-MacRoman, Jörg Müller",
    "windows-1251, Иван Петрова"
  })
  void aCodePageIsGuessedAndTheGuessIsNamed(String charset, String name) throws IOException {
    Roster roster = read(("id,name\n2301," + name + "\n").getBytes(charset));
    assertThat(roster.students()).extracting(Student::name).containsExactly(name);
    assertThat(roster.notes())
        .containsExactly(Message.of("roster.encoding", "roster.csv", charset, name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "foo,bar/1,2 | has no column of student ids",
        "id,name/ | lists no students",
        "id,name/1,Ann/1,Bob | line 3: the id 1 is also that of another student, on line 2",
        "id,name/2.0230E+11,Ann | line 2: the id 2.0230E+11 was rounded",
        "id,name/1,\"Ann/2,Bob | line 2: a quotation mark is never closed",
        "/ | holds no table"
      })
  void aWrongRosterIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> read(text.replace('/', '\n').getBytes(UTF_8)))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(cause);
  }

  private Roster read(byte[] content) throws IOException {
    return Roster.read(Files.write(folder.resolve("roster.csv"), content));
  }
}
