package org.syncgrade.app.intake.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.app.intake.Pack;

class TextDecoderTest {
  @ParameterizedTest
  @CsvSource({
    "Chinese, UTF-8, false", "Chinese, UTF-8, true", "Chinese, GBK, false",
    "Chinese, UTF-16LE, true", "Chinese, UTF-16BE, true", "Chinese, UTF-16LE, false",
    "Chinese, UTF-16BE, false", "Spanish, windows-1252, false", "Spanish, UTF-8, false"
  })
  void everyEncodingGivesTheSameTextAndCanBeWrittenBack(
      String sample, String charset, boolean marked) throws IOException {
    String text = sample(sample);
    byte[] saved = ((marked ? "\uFEFF" : "") + text).getBytes(charset);

    TextDecoder.Decoded decoded = TextDecoder.decode(saved);

    assertThat(decoded.text()).isEqualTo(text);
    assertThat(decoded.encode(text)).isEqualTo(saved);
  }

  @ParameterizedTest
  @CsvSource({
    "王喆, GBK",
    "谢伟, GBK",
    "José, UTF-8",
    "замок, UTF-8",
    "20230017-张三, GBK",
    "int 值;, GBK",
    "seção, windows-1252",
    "Größe, windows-1252",
    "José, windows-1252",
    "Müller, windows-1252"
  })
  void aFewLettersAreEnoughToTellGbkFromWindows1252(String text, String charset)
      throws IOException {
    assertThat(TextDecoder.text(text.getBytes(charset))).isEqualTo(text);
  }

  @Test
  void aCommentPastedInAnotherEncodingSpoilsNothingElse() throws IOException {
    ByteArrayOutputStream mixed = new ByteArrayOutputStream();
    mixed.write("// 互斥访问\n".getBytes(Pack.GBK));
    mixed.write(sample("Chinese").getBytes(UTF_8));

    assertThat(TextDecoder.text(mixed.toByteArray())).isEqualTo("// 互斥访问\n" + sample("Chinese"));
  }

  @Test
  void halfACharacterDoesNotSwallowTheEndOfItsLine() throws IOException {
    ByteArrayOutputStream cut = new ByteArrayOutputStream();
    cut.write(new byte[] {'/', '/', (byte) 0xBB, '\n'});
    cut.write(sample("Chinese").getBytes(Pack.GBK));

    assertThat(TextDecoder.text(cut.toByteArray())).endsWith("\n" + sample("Chinese"));
  }

  @Test
  void aStrayByteDoesNotTurnUtf8IntoAnotherEncoding() throws IOException {
    ByteArrayOutputStream flawed = new ByteArrayOutputStream();
    flawed.write("class 计数器 {} // ".getBytes(UTF_8));
    flawed.write(0xE9);

    assertThat(TextDecoder.text(flawed.toByteArray())).startsWith("class 计数器 {}");
  }

  private static String sample(String name) {
    return new String(Pack.resource("intake/" + name + ".java"), UTF_8);
  }
}
