package org.syncgrade.app.intake.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads and makes file names whatever the locale.
 *
 * <p>Under {@code LANG=C} the JVM cannot turn a Chinese name into a string or back. A path's URI
 * still holds its bytes, so names travel that way.
 */
public final class FileNames {
  private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

  private static final Path HERE = Path.of("/proc/self/cwd");

  private static final int MAX_LENGTH = 60;
  private static final Pattern UNSAFE =
      Pattern.compile("[\\\\/:*?\"<>|\\p{Cc}\\p{Cf}\\p{Cs}]|^[. ]|[. ]$");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  private FileNames() {}

  /**
   * Returns a name that every system allows, and that is not yet taken.
   *
   * @param extension what must stay at the end, or nothing
   * @param taken the names so far in lower case, as Windows and macOS compare them; it gains this
   */
  public static String safe(String wanted, String extension, Set<String> taken) {
    String cut =
        wanted.substring(
            0,
            wanted.offsetByCodePoints(
                0, Math.min(MAX_LENGTH, wanted.codePointCount(0, wanted.length()))));
    String safe = UNSAFE.matcher(cut).replaceAll("_");
    String base = safe.isEmpty() || DEVICE.matcher(safe).matches() ? "_" + safe : safe;
    String name = base + extension;
    for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
      name = base + "~" + n + extension;
    }
    return name;
  }

  /** Returns the last name of {@code path}, in Unicode's composed form. */
  public static String of(Path path) {
    String name = Objects.toString(path.getFileName(), "");
    if (name.contains("\uFFFD") || name.contains("?")) {
      String[] names = path.toUri().getRawPath().split("/", 0);
      String bytes =
          ESCAPE
              .matcher(names[names.length - 1])
              .replaceAll(
                  hex ->
                      Matcher.quoteReplacement(
                          Character.toString(Integer.parseInt(hex.group(1), 16))));
      name = TextDecoder.text(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** Returns the path that a user typed, also if it or the current folder is beyond the locale. */
  public static Path typed(String text) throws IOException {
    boolean lostHere = System.getProperty("user.dir").contains("\uFFFD") && Files.exists(HERE);
    return from(lostHere ? HERE.toRealPath() : Path.of(""), text);
  }

  /** Returns the path that a text means in the folder {@code here}, whatever the locale. */
  public static Path from(Path here, String text) {
    try {
      return here.resolve(text);
    } catch (InvalidPathException beyondLocale) {
      if (!here.getFileSystem().getSeparator().equals("/")) {
        throw beyondLocale;
      }
      Path path = text.startsWith("/") ? Path.of("/") : here;
      for (String name : text.split("/", 0)) {
        path = resolve(path, name);
      }
      return path;
    }
  }

  /** Returns the path of {@code name} in {@code folder}, in UTF-8 if the locale cannot spell it. */
  public static Path resolve(Path folder, String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException beyondLocale) {
      String base = folder.toUri().toString().replaceFirst("/?$", "/");
      String escaped = HexFormat.of().withPrefix("%").formatHex(name.getBytes(UTF_8));
      return Path.of(URI.create(base + escaped));
    }
  }
}
