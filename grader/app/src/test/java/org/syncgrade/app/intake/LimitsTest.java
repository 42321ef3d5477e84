package org.syncgrade.app.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.engine.trace.Message;

class LimitsTest {
  @TempDir Path folder;

  @Test
  void anArchiveThatUnpacksPastTheLimitIsRefusedUnread() throws IOException {
    assertThat(refusal(declaringSize(600 << 20))).isEqualTo("intake.limit.unpacked");
  }

  @Test
  void anEntryIsHeldToTheSizeThatItDeclares() throws IOException {
    assertThat(refusal(declaringSize(10))).isEqualTo("intake.damaged");
  }

  @Test
  void tooManyEntriesAreRefused() throws IOException {
    Pack many = Pack.of("Peterson.java");
    IntStream.range(0, 20_000).forEach(i -> many.with(i + ".png", ""));

    assertThat(refusal(many.zip())).isEqualTo("intake.limit.entries");
  }

  @Test
  void archivesMayNestEightDeepAndNoDeeper() throws IOException {
    byte[] nested = Pack.of("Peterson.java").zip();
    for (int level = 2; level <= 8; level++) {
      nested = Pack.of().with("inner.zip", nested).zip();
    }

    assertThat(read(nested).sources()).hasSize(1);
    assertThat(refusal(Pack.of().with("inner.zip", nested).zip()))
        .isEqualTo("intake.limit.nesting");
  }

  @Test
  void foldersNestedTooDeepAreRefused() throws IOException {
    assertThat(refusal(Pack.of("a/".repeat(5_000) + "Peterson.java").zip()))
        .isEqualTo("intake.limit.depth");
  }

  @Test
  void tooMuchSourceIsRefused() throws IOException {
    Pack many =
        Pack.of(IntStream.rangeClosed(0, 2_000).mapToObj(i -> i + ".java").toArray(String[]::new));

    assertThat(refusal(many.zip())).isEqualTo("intake.limit.sources");
    assertThat(refusal(Pack.of().with("Big.java", new byte[(1 << 20) + 1]).zip()))
        .isEqualTo("intake.limit.source");
  }

  @Test
  void oneStudentPastALimitLeavesTheRestOfTheClass() throws IOException {
    byte[] all = Pack.of("bob/Peterson.java").with("alice.zip", declaringSize(600 << 20)).zip();

    try (Download download = Intake.split(Files.write(folder.resolve("class.zip"), all))) {
      assertThat(download.entries().get(0).read().refusal()).isPresent();
      assertThat(download.entries().get(1).read().sources()).hasSize(1);
    }
  }

  @Test
  void anEntryCannotLeaveItsFolder() throws IOException {
    Path inside = Files.createDirectory(folder.resolve("inside"));
    byte[] all =
        Pack.of("alice/../bob/Planted.java", "alice/../../../Out.java", "/bob/Own.java").zip();

    try (Download download = Intake.split(Files.write(inside.resolve("class.zip"), all))) {
      assertThat(download.entries().get(0).read().sources())
          .extracting(SourceFile::path)
          .containsExactly("Out.java", "bob/Planted.java");
      assertThat(download.entries().get(1).read().sources())
          .extracting(SourceFile::path)
          .containsExactly("Own.java");
    }
    try (Stream<Path> written = Files.walk(folder)) {
      assertThat(written).containsExactly(folder, inside, inside.resolve("class.zip"));
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAreNotFollowed() throws IOException {
    Pack.of("bob/Peterson.java").into(folder);
    Path alice = Files.createDirectory(folder.resolve("alice"));
    Files.createSymbolicLink(alice.resolve("Peterson.java"), folder.resolve("bob/Peterson.java"));
    Files.createSymbolicLink(alice.resolve("src"), folder.resolve("bob"));

    HandIn handIn = Intake.read(alice);

    assertThat(handIn.sources()).isEmpty();
    assertThat(handIn.refusal()).contains(Message.of("intake.link", "alice/Peterson.java"));
  }

  /** Returns a zip whose directory gives its one source this size. */
  private static byte[] declaringSize(int size) throws IOException {
    byte[] zip = Pack.of("Peterson.java").zip();
    int directory = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, size);
    return zip;
  }

  private String refusal(byte[] archive) throws IOException {
    return read(archive).refusal().orElseThrow().key();
  }

  private HandIn read(byte[] archive) throws IOException {
    return Intake.read(Files.write(folder.resolve("hw.zip"), archive));
  }
}
