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
import java.util.Objects;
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

  private FileNames() {}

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
