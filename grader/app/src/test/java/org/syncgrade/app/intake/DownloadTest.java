package org.syncgrade.app.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.syncgrade.app.intake.tree.Refusal;

class DownloadTest {
  @TempDir Path folder;

  @Test
  void canvasFilesAreGroupedByUser() throws IOException {
    assertThat(
            split(
                Pack.of(
                        "doejane_LATE_4711_900123_Buffer-1.java",
                        "doejane_LATE_4711_900124_Node.java",
                        "张三_4712_900200_20230017_1_Lock.java",
                        "team_101_4713_900300_Lock.java")
                    .with("roesam_4714_text.html", "<p>See the files.</p>")))
        .containsExactly(
            "4711|doejane|late|Buffer-1.java,Node.java",
            "4712|张三||20230017_1_Lock.java",
            "4713|team_101||Lock.java",
            "4714|roesam||");
  }

  @Test
  void anonymousCanvasFilesGoByTheirAnonymousId() throws IOException {
    assertThat(split(Pack.of("LATE_anon_aB3x9_900123_A.java", "anon_Zq7k2_900124_B.java")))
        .containsExactly("Zq7k2|||B.java", "aB3x9||late|A.java");
  }

  @Test
  void archivesThatOnlyLookLikeCanvasAreNotMergedIntoOneStudent() throws IOException {
    byte[] work = Pack.of("A.java").zip();

    assertThat(
            split(
                Pack.of()
                    .with("os_2301_20230017_张三.zip", work)
                    .with("os_2301_20230018_李四.zip", work)))
        .containsExactly("20230017|张三||A.java", "20230018|李四||A.java");
  }

  @Test
  void oneNumberUnderSeveralNamesIsNoCanvasUser() throws IOException {
    assertThat(split(Pack.of("alice_2026_1_A.java", "bob_2026_1_A.java"))).hasSize(2);
  }

  @Test
  void filesNamedByNumberAndAssignmentAreOneStudents() throws IOException {
    assertThat(split(Pack.of("230017_Bakery.java", "230017_MyPeterson.java")))
        .singleElement()
        .asString()
        .startsWith("230017|");
  }

  @Test
  void moodleFoldersAndFlatNamesAreRead() throws IOException {
    assertThat(
            split(
                Pack.of(
                    "Jane Doe_3021_assignsubmission_file/src/A.java",
                    "Jane Doe_3021_assignsubmission_onlinetext/onlinetext.html",
                    "张 三_3022_assignsubmission_file_/B.java",
                    "Sam Roe_3023_assignsubmission_file_my_C.java",
                    "Default group_assignsubmission_file/D.java")))
        .containsExactly(
            "3021|Jane Doe||Jane Doe_3021_assignsubmission_file/src/A.java",
            "3022|张 三||B.java",
            "3023|Sam Roe||my_C.java",
            "Default group|Default group||D.java");
  }

  @Test
  void blackboardKeepsTheNewestAttempt() throws IOException {
    Pack download =
        Pack.of(
                "Lab_3_jane_doe_attempt_2026-03-01-10-00-00_Old.java",
                "Lab_3_jane_doe_attempt_2026-03-04-23-05-11_New.java",
                "Lab_3_john_doe_尝试_2026-03-02-08-00-00_A.java")
            .with(
                "Lab_3_jane_doe_attempt_2026-03-04-23-05-11.txt", "Name: Jane Doe (jane_doe)\r\n");

    assertThat(split(download))
        .containsExactly(
            "jane_doe|Jane Doe|2026-03-04T23:05:11|New.java", "john_doe||2026-03-02T08:00|A.java");
  }

  @Test
  void brightspaceKeepsTheNewestAttempt() throws IOException {
    assertThat(
            split(
                Pack.of(
                    "20417-88231 - Jane Doe - Mar 4, 2026 1105 PM/New.java",
                    "20417-88231 - Jane Doe - Mar 4, 2026 905 AM/Old.java",
                    "20418-88231 - Sam Roe-Lee - 28 February, 2026 1210 AM - A.java",
                    "20419-88231 - 张三 - 2026年3月4日 下午 130/B.java",
                    "index.html")))
        .containsExactly(
            "20417|Jane Doe|2026-03-04T23:05|New.java",
            "20418|Sam Roe-Lee|2026-02-28T00:10|A.java",
            "20419|张三|2026-03-04T13:30|B.java");
  }

  @Test
  void gradescopeGivesEachMemberOfAGroupTheirWork() throws IOException {
    String export = "assignment_77_export/";
    Pack download =
        Pack.of(
                export + "submission_501/A.java",
                export + "submission_502/B.java",
                export + "submission_503/C.java")
            .with(
                export + "submission_metadata.yml",
                Pack.resource("intake/submission_metadata.yml"));

    assertThat(split(download))
        .containsExactly(
            "0017|Jane Doe|2026-03-04T23:05:11-08:00|A.java",
            "20230018|张三|2026-03-04T23:05:11-08:00|A.java",
            "sam@example.edu|Sam Roe|2026-03-05T09:00Z|B.java",
            "submission_503|||C.java");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "00230017-张三",
        "00230017_张三",
        "00230017张三",
        "张三-00230017",
        "00230017(张三)",
        "00230017（张三）",
        "计科1班-00230017-张三-实验1",
        "00230017+张三+作业一",
        "软件工程 00230017 张三实验报告",
        "００２３００１７－张三"
      })
  void chineseHandInsGiveNumberAndName(String name) throws IOException {
    byte[] own = Pack.of().with("作业.7z", Pack.of("A.java").sevenZip()).zip(Pack.GBK);

    assertThat(split(Pack.of().with("操作系统/" + name + ".zip", own)))
        .containsExactly("00230017|张三||作业.7z/A.java");
  }

  @Test
  void aNumberThatRecursIsTheClassAndNotTheStudent() throws IOException {
    assertThat(split(Pack.of("20230101-230017-张三/A.java", "20230101-230018-李四/A.java")))
        .containsExactly("230017|张三||A.java", "230018|李四||A.java");
  }

  @Test
  void twoPeopleWithOneNumberStayApartAndOnePersonsFilesJoin() throws IOException {
    assertThat(
            split(
                Pack.of(
                    "230017-张三.java", "230017-李四.java", "230018-王五-A.java", "230018-王五-B.java")))
        .containsExactly(
            "230017-张三|张三||230017-张三.java",
            "230017-李四|李四||230017-李四.java",
            "230018|王五||230018-王五-A.java,230018-王五-B.java");
  }

  @Test
  void clonesAndPlainFoldersGoByTheirNames() throws IOException {
    assertThat(
            split(
                Pack.of(
                    "class/lab3-alice/.git/X.java",
                    "class/lab3-alice/src/A.java",
                    "class/01-bob/B.java",
                    "class/carol.java",
                    "class/dave/report.pdf")))
        .containsExactly(
            "01-bob|||B.java", "carol|||carol.java", "dave|||", "lab3-alice|||src/A.java");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"A.java,B.java", "src/A.java,test/B.java", "bakery/A.java,peterson/B.java"})
  void aClassOfOneIsNotMistakenForAWrapper(String files) throws IOException {
    Pack download =
        Pack.of(Stream.of(files.split(",")).map(file -> "alice/" + file).toArray(String[]::new));

    assertThat(split(download)).containsExactly("alice|||" + files);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hw3.{name}.{id}", "*.{name}.{id}", "hw3\\.(?<name>\\w+)\\.(?<id>\\w+)"})
  void aPatternCoversOtherNames(String pattern) throws IOException {
    assertThat(split(Pack.of("hw3.alice.s7/A.java", "stray/B.java"), Optional.of(pattern)))
        .containsExactly("s7|alice||A.java", "stray|||B.java");
  }

  @ParameterizedTest
  @CsvSource({"*, no-field", "(?<id>[, invalid", "x_{id}, unused"})
  void aWrongPatternIsRefused(String pattern, String cause) {
    assertThatThrownBy(() -> split(Pack.of("alice/A.java", "bob/A.java"), Optional.of(pattern)))
        .isInstanceOfSatisfying(
            Refusal.class, e -> assertThat(e.reason().key()).isEqualTo("intake.pattern." + cause));
  }

  @Test
  void looseFilesAreListedUnlessTheyBearAStudentsNumber() throws IOException {
    try (Download download =
        Intake.split(Pack.of("alice/A.java", "README.md", "20230019-王五.docx").into(folder))) {
      assertThat(download.entries())
          .extracting(entry -> entry.sender().key())
          .containsExactly("20230019", "alice");
      assertThat(download.ignored()).containsExactly("README.md");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"os-202610-lab3-%s/A.java", "202610-os-%s.java", "%s_202610/A.java"})
  void aNumberThatAllShareIsNobodysId(String shape) throws IOException {
    assertThat(
            split(
                Pack.of(
                    Stream.of("ann", "ann2", "7")
                        .map(login -> shape.replace("%s", login))
                        .toArray(String[]::new))))
        .hasSize(3);
  }

  @Test
  void aCanvasQuizKeepsTheNewestUploadForEachQuestion() throws IOException {
    assertThat(
            split(
                Pack.of(
                    "ash_ann4711_question_5501_900123_Old.java",
                    "ash_ann4711_question_5501_900200_New.java",
                    "ash_ann4711_question_5502_900124_B.java")))
        .containsExactly("4711|ash_ann||B.java,New.java");
  }

  @Test
  void documentsAreHandInsWhereMostEntriesAreDocuments() throws IOException {
    assertThat(
            split(
                Pack.of()
                    .with("essays/ann.pdf", "")
                    .with("essays/bob.docx", "")
                    .with("essays/cy.pdf", "")))
        .containsExactly("ann|||", "bob|||", "cy|||");
  }

  @Test
  void aFolderWithADotIsListedAndWhatToolsLeaveIsNot() throws IOException {
    try (Download download =
        Intake.split(
            Pack.of("ann/A.java", "bob/A.java", ".cy/A.java", ".git/config", ".DS_Store")
                .into(folder))) {
      assertThat(download.ignored()).containsExactly(".cy");
    }
  }

  @Test
  void codeIsTakenOutOfATextBox() throws IOException {
    String page =
        "<p>Here it is:</p><p>import a.B;<br>class A {<br>&nbsp;List&lt;B&gt; b = f(&quot;x&quot;);</p><p><span style=\"color: red;\">}</span></p><p>Thanks</p>";
    Path handIn = Pack.of().with("onlinetext.html", page).into(folder);
    assertThat(Intake.read(handIn).sources())
        .extracting(SourceFile::text)
        .containsExactly("import a.B;\nclass A {\n List<B> b = f(\"x\");\n}\n");
  }

  @Test
  void originalFilesAreCopiedWholeUnderNamesThatStayInsideTheirFolder() throws IOException {
    Pack download =
        Pack.of("bob/A.java")
            .with("ann/../../x:y.PDF", "1")
            .with("ann/A.java", "2")
            .with("ann/a.java", "3")
            .with("ann/nul/con.txt", "4");
    try (Download split = Intake.split(Files.write(folder.resolve("class.zip"), download.zip()))) {
      split.entries().get(0).files().copyTo(folder.resolve("copy"));
    }
    assertThat(Stream.of("x_y.PDF", "A.java", "a~2.java", "_nul/_con.txt"))
        .map(name -> Files.readString(folder.resolve("copy/" + name)))
        .containsExactly("1", "2", "3", "4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "tar.gz", "7z"})
  void everyKindOfDownloadKeepsDocumentsPastedCodeAndNamesWithADot(String kind) throws IOException {
    String code = new String(Pack.resource("intake/Peterson.java"), UTF_8);
    Pack pack =
        Pack.of(". Kumar_3021_assignsubmission_file/Peterson.java")
            .with(". Kumar_3021_assignsubmission_file/report.pdf", "my report")
            .with(
                "Ann Ash_3022_assignsubmission_onlinetext/onlinetext.html",
                "<pre>" + code.replace("&", "&amp;").replace("<", "&lt;") + "</pre>");
    byte[] bytes =
        switch (kind) {
          case "zip" -> pack.zip();
          case "7z" -> pack.sevenZip();
          default -> pack.tarGz(UTF_8);
        };

    try (Download download = Intake.split(Files.write(folder.resolve("class." + kind), bytes))) {
      assertThat(download.entries()).hasSize(2);
      for (Download.Entry entry : download.entries()) {
        assertThat(entry.read().sources())
            .singleElement()
            .satisfies(source -> assertThat(source.text()).contains("implements"));
        assertThat(entry.files().leftOut()).isEmpty();
      }
      download.entries().get(0).files().copyTo(folder.resolve("copy"));
    }
    assertThat(folder.resolve("copy/report.pdf")).hasContent("my report");
  }

  private List<String> split(Pack pack) throws IOException {
    return split(pack, Optional.empty());
  }

  /** Describes each student, and asserts that the download's form makes no difference. */
  private List<String> split(Pack pack, Optional<String> pattern) throws IOException {
    Intake.Options options = new Intake.Options(pattern, Set.of("bakery", "peterson"), Set.of());
    List<String> unpacked = describe(pack.into(folder.resolve("unpacked")), options);
    assertThat(describe(Files.write(folder.resolve("download.zip"), pack.zip(Pack.GBK)), options))
        .isEqualTo(unpacked);
    assertThat(describe(Files.write(folder.resolve("download.7z"), pack.sevenZip()), options))
        .isEqualTo(unpacked);
    return unpacked;
  }

  private static List<String> describe(Path path, Intake.Options options) throws IOException {
    List<String> students = new ArrayList<>();
    try (Download download = Intake.split(path, options)) {
      for (Download.Entry entry : download.entries()) {
        Sender sender = entry.sender();
        Timing timing = sender.timing();
        String when =
            timing.time().map(String::valueOf).orElse(timing.markedLate() ? "late" : "")
                + timing.offset().map(String::valueOf).orElse("");
        String files =
            entry.read().sources().stream().map(SourceFile::path).collect(Collectors.joining(","));
        students.add(String.join("|", sender.key(), sender.name().orElse(""), when, files));
      }
    }
    return students;
  }
}
