package org.syncgrade.app.cli.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.syncgrade.app.course.custom.OwnAssignment;
import org.syncgrade.app.course.custom.Packed;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.checks.Catalogue;

/** Files that come out of the running jar. */
final class Bundled {
  /** The demonstrations, their explanations and the scaffold give away answers to assignments. */
  private static final Pattern ANSWERS =
      Pattern.compile("org/syncgrade/(demos/|messages/demo|app/course/custom/(Right|Wrong)\\.).*");

  private static final Pattern STUDENT_API = Pattern.compile("org/syncgrade/(api|junit)/.*");

  private Bundled() {}

  /** Returns a jar that grades as this one does, and holds no solution. */
  static byte[] grader(List<OwnAssignment> own) throws IOException {
    return copy(
        name -> !ANSWERS.matcher(name).matches() && !name.startsWith(Packed.FOLDER),
        Packed.entries(own));
  }

  /** Returns a jar of all that a student's project compiles against. */
  static byte[] api(List<OwnAssignment> own) throws IOException {
    Map<String, byte[]> added = new TreeMap<>();
    own.forEach(
        it ->
            it.classFiles(OwnAssignment.API)
                .forEach((name, file) -> added.put(name + ".class", file)));
    return copy(STUDENT_API.asMatchPredicate(), added);
  }

  /**
   * Tells whether a jar that {@link #grader} once returned has these assignments as they now are.
   */
  static boolean holds(Path jar, List<OwnAssignment> own) throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath(jar).get()) {
      for (OwnAssignment assignment : own) {
        ZipArchiveEntry entry = zip.getEntry(Packed.name(assignment.id()));
        if (entry == null
            || !Packed.read(zip.getInputStream(entry)).hash().equals(assignment.hash())) {
          return false;
        }
      }
      return true;
    }
  }

  /** Returns a resource of this package, with {@code @name@} replaced by its value. */
  static String text(String resource, Map<String, String> values) throws IOException {
    try (InputStream in = requireNonNull(Bundled.class.getResourceAsStream(resource), resource)) {
      String text = new String(in.readAllBytes(), UTF_8);
      for (Map.Entry<String, String> value : values.entrySet()) {
        text = text.replace("@" + value.getKey() + "@", value.getValue());
      }
      return text;
    }
  }

  static String text(String resource) throws IOException {
    return text(resource, Map.of());
  }

  private static byte[] copy(Predicate<String> wanted, Map<String, byte[]> added)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile jar = ZipFile.builder().setPath(runningJar()).get();
        ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes)) {
      jar.copyRawEntries(out, entry -> wanted.test(entry.getName()));
      for (Map.Entry<String, byte[]> file : added.entrySet()) {
        out.putArchiveEntry(new ZipArchiveEntry(file.getKey()));
        out.write(file.getValue());
        out.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  private static Path runningJar() {
    try {
      Path jar = Path.of(Bundled.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (!Files.isRegularFile(jar)
          || !jar.equals(
              Path.of(
                  Catalogue.class.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
        throw new UsageException("project.not-from-jar");
      }
      return jar;
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
