package org.syncgrade.app.intake.encoding;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decodes a table, which a spreadsheet saves in the code page of its system. Nothing in the file
 * says which that is, so the one that spells the likeliest words is taken.
 */
public final class CodePages {
  private static final List<Charset> SINGLE_BYTE =
      Stream.of("windows-1252", "windows-1250", "x-MacRoman", "windows-1251", "windows-1254")
          .filter(Charset::isSupported)
          .map(Charset::forName)
          .toList();

  /** What no word holds: a symbol, a capital after a small letter, or letters of two alphabets. */
  private static final Pattern ODD =
      Pattern.compile(
          "[^\\p{ASCII}\\p{L}\\h‘’“”–—…«»°§€×·]|[ƒªºµˆ]|(?<=\\p{Ll})[\\p{Lu}&&\\P{ASCII}]|(?<=\\p{L})[\\p{Lu}&&\\P{ASCII}](?=\\p{Ll})"
              + "|(?<=\\p{L})[‘“”—«»°§€×](?=\\p{L})|(?<=[A-Za-z])\\p{IsCyrillic}|\\p{IsCyrillic}(?=[A-Za-z])|[\\p{IsLatin}&&\\P{ASCII}]{4}");

  private static final Pattern NO_VOWEL =
      Pattern.compile(
          "(?<!\\p{L})(?=\\p{L}*[šžźśť])[b-df-hj-np-tv-xzB-DF-HJ-NP-TV-XZšžźśť]{3,}(?!\\p{L})");

  /** What accented letters turn into when they are taken for Chinese. */
  private static final Pattern NOT_CHINESE =
      Pattern.compile(
          "\\p{Co}|(?<=[A-Za-z])\\p{IsHan}(?!\\p{IsHan})|(?<!\\p{IsHan})\\p{IsHan}(?=[a-z])");

  private CodePages() {}

  /** Decodes {@code bytes}. */
  public static TextDecoder.Decoded decode(byte[] bytes) {
    TextDecoder.Decoded plain = TextDecoder.decode(bytes);
    long wide = plain.text().chars().filter(c -> c > 0x7F).count();
    boolean mistaken =
        !isCertain(plain.charset())
            && 3 * NOT_CHINESE.matcher(plain.text()).results().count() > wide;
    if (!SINGLE_BYTE.contains(plain.charset()) && !mistaken) {
      return plain;
    }
    return SINGLE_BYTE.stream()
        .map(charset -> new TextDecoder.Decoded(new String(bytes, charset), charset, false))
        .min(
            Comparator.comparingLong(
                decoded ->
                    Stream.of(ODD, NO_VOWEL)
                        .flatMap(odd -> odd.matcher(decoded.text()).results())
                        .count()))
        .orElse(plain);
  }

  /** Whether a text read in this encoding is certain to be what was written. */
  public static boolean isCertain(Charset charset) {
    return charset.name().startsWith("UTF");
  }

  /** Whether a name shows the marks of having been through a wrong encoding. */
  public static boolean isGarbled(String name) {
    return name.matches(
        "(?s).*([?\uFFFD]|[ÃÂÅÄ][\\u0080-\\u00BF™œžŸ‚“”–]|[äåæçèé][\\u0080-\\u00BF\\u0152-\\u2122]{2}).*");
  }
}
