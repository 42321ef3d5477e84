package org.syncgrade.app.intake.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decodes UTF-8, UTF-16, GBK and Windows-1252 without being told which it is. */
public final class TextDecoder {
  private static final Charset GBK = Charset.forName("GB18030");
  private static final Charset LATIN = Charset.forName("windows-1252");
  private static final String MARK = "\uFEFF";

  /** UTF-32LE stands first because its mark begins with that of UTF-16LE. */
  private static final List<Charset> MARKED =
      Stream.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")
          .map(Charset::forName)
          .toList();

  private TextDecoder() {}

  /**
   * Decoded text, and how to write it back.
   *
   * @param marked whether a byte-order mark stood before {@code text}
   */
  public record Decoded(String text, Charset charset, boolean marked) {
    /** Encodes {@code other} as this text was encoded. */
    public byte[] encode(String other) {
      return (marked ? MARK + other : other).getBytes(charset);
    }
  }

  /** Returns the text of {@code bytes}, less any byte-order mark. */
  public static String text(byte[] bytes) {
    return decode(bytes).text();
  }

  /** Decodes {@code bytes}. No input fails, and no ASCII character is lost to a bad neighbour. */
  public static Decoded decode(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = MARK.getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(bytes, Math.min(mark.length, bytes.length)))) {
        byte[] rest = Arrays.copyOfRange(bytes, mark.length, bytes.length);
        String text =
            strictly(rest, charset)
                .orElseGet(
                    () -> charset.equals(UTF_8) ? narrow(rest).text() : new String(rest, charset));
        return new Decoded(text, charset, true);
      }
    }
    return unmarkedUtf16(bytes)
        .map(charset -> new Decoded(new String(bytes, charset), charset, false))
        .orElseGet(() -> narrow(bytes));
  }

  /** In UTF-16 every ASCII character has a zero byte, always on the same side. */
  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= Math.max(1, bytes.length / 20)) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  /** Works line by line, since a pasted or cut-off comment may differ from the rest of a file. */
  private static Decoded narrow(byte[] bytes) {
    Optional<String> utf8 = strictly(bytes, UTF_8).filter(text -> !isGbkByChance(text));
    if (utf8.isPresent()) {
      return new Decoded(utf8.get(), UTF_8, false);
    }
    List<byte[]> lines =
        Stream.of(new String(bytes, StandardCharsets.ISO_8859_1).split("(?<=\n)"))
            .map(line -> line.getBytes(StandardCharsets.ISO_8859_1))
            .toList();
    List<byte[]> notUtf8 =
        lines.stream()
            .filter(l -> strictly(l, UTF_8).map(TextDecoder::isGbkByChance).orElse(true))
            .toList();
    Charset legacy =
        notUtf8.stream().mapToInt(TextDecoder::chineseEvidence).sum() > 0 ? GBK : LATIN;
    long nonAscii =
        lines.stream().filter(l -> strictly(l, StandardCharsets.US_ASCII).isEmpty()).count();
    boolean fewForeignLines =
        nonAscii >= 2L * notUtf8.size() && (legacy.equals(LATIN) || strictly(bytes, GBK).isEmpty());
    Charset main = fewForeignLines || flawedUtf8(bytes).isPresent() ? UTF_8 : legacy;
    StringBuilder text = new StringBuilder();
    for (byte[] line : lines) {
      text.append(
          strictly(line, main)
              .or(() -> flawedUtf8(line))
              .or(() -> strictly(line, legacy))
              .or(() -> strictly(line, UTF_8))
              .orElseGet(() -> new String(line, LATIN)));
    }
    return new Decoded(text.toString(), main, false);
  }

  /** Returns the text if it is UTF-8 but for a stray byte or two. */
  private static Optional<String> flawedUtf8(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    long bad = text.chars().filter(c -> c == 0xFFFD).count();
    long good = text.chars().filter(c -> c >= 0x80).count() - bad;
    return bad > 0 && good > 2 * bad ? Optional.of(text) : Optional.empty();
  }

  /**
   * Many a GBK character is valid UTF-8 too: 谢伟 reads as a Cyrillic letter and a Greek one. Real
   * text in those alphabets keeps to the letters of one.
   */
  private static boolean isGbkByChance(String utf8) {
    int[] wide = utf8.chars().filter(c -> c >= 0x80).toArray();
    boolean inGbkRange = IntStream.of(wide).allMatch(c -> c < 0x800 && (c & 0x3F) > 0x20);
    boolean oneAlphabet =
        IntStream.of(wide).allMatch(Character::isLetter)
            && IntStream.of(wide).mapToObj(Character.UnicodeScript::of).distinct().count() == 1;
    return inGbkRange && !oneAlphabet && IntStream.of(wide).anyMatch(c -> c >= 0x250);
  }

  /**
   * Spanish or German often decodes as GBK without an error. But its accented letters stand alone
   * inside ASCII words, whereas Chinese comes in runs of bytes that are all above 127.
   */
  private static int chineseEvidence(byte[] line) {
    int evidence = 0;
    int start = 0;
    while (start < line.length) {
      int end = start;
      while (end < line.length && line[end] < 0) {
        end++;
      }
      int run = end - start;
      if (run > 2) {
        evidence += run;
      } else if (run == 2) {
        evidence += isLetter(line, start - 1) && isLetter(line, end) ? -1 : 2;
      } else {
        evidence -= run;
      }
      start = end + 1;
    }
    return strictly(line, GBK).isPresent() ? evidence : Math.min(evidence, -1);
  }

  private static boolean isLetter(byte[] line, int at) {
    return at >= 0 && at < line.length && line[at] > 0 && Character.isLetter(line[at]);
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException otherEncoding) {
      return Optional.empty();
    }
  }
}
