package org.syncgrade.app.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.syncgrade.app.intake.encoding.FileNames;
import org.syncgrade.engine.trace.Message;

class OneHandInTest {
  private static final String CLEAN = new String(Pack.resource("intake/Peterson.java"), UTF_8);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Peterson.java",
        "Peterson-1.java",
        "Peterson (2).java",
        "peterson.JAVA",
        "Peterson.java.txt",
        "Peterson.java (1)",
        "互斥.java",
        "Peterson.txt",
        "Peterson"
      })
  void aSourceIsFoundUnderAnyOfItsNames(String name) throws IOException {
    Pack.of(name).into(folder);

    assertThat(Intake.read(folder).sources()).containsExactly(new SourceFile(name, CLEAN));
    assertThat(Intake.read(FileNames.resolve(folder, name)).sources())
        .containsExactly(new SourceFile(name, CLEAN));
  }

  @Test
  void windowsLineEndsAndUtf16AreUndone() throws IOException {
    byte[] saved = CLEAN.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16);

    assertThat(read("Peterson.java", saved).sources())
        .extracting(SourceFile::text)
        .containsExactly(CLEAN);
  }

  @Test
  void whatToolsLeaveBehindIsIgnored() throws IOException {
    Pack project =
        Pack.of(
                "hw/src/main/java/Peterson.java",
                "__MACOSX/hw/Peterson.java",
                "hw/._Peterson.java",
                "hw/.history/Peterson_1.java",
                "hw/Peterson.java~",
                "hw/notes.txt",
                "hw/target/Peterson.class")
            .with("hw/report.docx", Pack.of("Quoted.java").zip())
            .with("hw/lib/junit-sources.jar", Pack.of("Assert.java").zip());

    assertThat(paths(Intake.read(project.into(folder.resolve("plain")))))
        .containsExactly("hw/src/main/java/Peterson.java");
    assertThat(paths(read("hw.zip", project.zip())))
        .containsExactly("hw/src/main/java/Peterson.java");
  }

  static Stream<byte[]> archives() throws IOException {
    Pack pack = Pack.of("实验/Peterson.java");
    return Stream.of(
        pack.zip(),
        pack.zip(Pack.GBK),
        pack.sevenZip(),
        pack.tarGz(UTF_8),
        pack.tarGz(Pack.GBK),
        Pack.resource("intake/version4.rar"),
        Pack.resource("intake/version5.rar"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("archives")
  void everyKindOfArchiveOpensWhateverItIsCalledAndAlsoInsideAnother(byte[] archive)
      throws IOException {
    assertThat(read("hw.zip", archive).sources())
        .containsExactly(new SourceFile("实验/Peterson.java", CLEAN));
    assertThat(read("outer.7z", Pack.of().with("inner", archive).sevenZip()).sources())
        .containsExactly(new SourceFile("inner/实验/Peterson.java", CLEAN));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("archives")
  void anArchiveThatWasCutShortIsRefusedAsDamaged(byte[] archive) throws IOException {
    assertThat(read("hw.zip", Arrays.copyOf(archive, archive.length / 2)).refusal())
        .contains(Message.of("intake.damaged", "hw.zip"));
  }

  @Test
  void aSourceThatFailsItsChecksumIsNotGraded() throws IOException {
    byte[] zip = Pack.of("Peterson.java").zip();
    int directory = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    zip[directory + 16] ^= 1;

    assertThat(read("hw.zip", zip).refusal()).contains(Message.of("intake.damaged", "hw.zip"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"locked.zip", "locked.7z"})
  void aPasswordIsNamedAsTheCause(String name) throws IOException {
    assertThat(read(name, Pack.resource("intake/" + name)).refusal())
        .contains(Message.of("intake.password", name));
  }

  @Test
  void aMethodThatCannotBeUnpackedMattersOnlyForSources() throws IOException {
    assertThat(paths(read("hw.7z", Pack.resource("intake/with-program.7z"))))
        .containsExactly("Peterson.java");
    assertThat(read("hw.7z", Pack.resource("intake/ppmd.7z")).refusal())
        .contains(Message.of("intake.method", "hw.7z"));
  }

  @Test
  void aDamagedArchiveBesideGoodSourcesIsOnlyNoted() throws IOException {
    HandIn handIn = Intake.read(Pack.of("Peterson.java").with("old.rar", "").into(folder));

    assertThat(paths(handIn)).containsExactly("Peterson.java");
    assertThat(handIn.notes()).containsExactly(Message.of("intake.damaged", "old.rar"));
  }

  @Test
  void aJarIsOpenedWhenThereIsNothingElse() throws IOException {
    assertThat(paths(read("hw.jar", Pack.of("Peterson.java", "Peterson.class").zip())))
        .containsExactly("Peterson.java");
  }

  private HandIn read(String name, byte[] content) throws IOException {
    return Intake.read(Files.write(folder.resolve(name), content));
  }

  private static List<String> paths(HandIn handIn) {
    return handIn.sources().stream().map(SourceFile::path).toList();
  }
}
