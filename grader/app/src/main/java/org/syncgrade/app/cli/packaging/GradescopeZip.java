package org.syncgrade.app.cli.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.report.ci.Gradescope;
import org.syncgrade.app.text.Messages;

/** The zip that an instructor uploads to Gradescope. */
public final class GradescopeZip {
  private static final int PLAIN = 0644;
  private static final int EXECUTABLE = 0755;

  private GradescopeZip() {}

  /**
   * Returns the zip.
   *
   * @param options for {@code check}; plain words that a shell need not quote
   * @param timeout the seconds after which the grader is stopped
   */
  public static byte[] build(Rubric rubric, List<String> options, int timeout, Messages messages)
      throws IOException {
    Map<String, String> values =
        Map.of(
            "options",
            String.join(" ", options),
            "timeout",
            String.valueOf(timeout),
            "unfinished",
            Gradescope.unfinished(rubric, messages).strip());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      add(
          zip,
          "setup.sh",
          EXECUTABLE,
          Bundled.text("gradescope/setup.sh", Jdk.values(rubric)).getBytes(UTF_8));
      add(
          zip,
          "run_autograder",
          EXECUTABLE,
          Bundled.text("gradescope/run_autograder", values).getBytes(UTF_8));
      add(zip, "syncgrade", EXECUTABLE, Bundled.text("syncgrade").getBytes(UTF_8));
      add(zip, Rubric.FILE_NAME, PLAIN, rubric.text().getBytes(UTF_8));
      add(zip, "syncgrade.jar", PLAIN, Bundled.grader(rubric.syllabus().custom().own()));
      for (Map.Entry<String, byte[]> file : rubric.syllabus().custom().dataFiles().entrySet()) {
        add(zip, file.getKey(), PLAIN, file.getValue());
      }
      for (Map.Entry<String, byte[]> jar : rubric.libraries().files().entrySet()) {
        add(zip, jar.getKey(), PLAIN, jar.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static void add(ZipArchiveOutputStream zip, String name, int mode, byte[] content)
      throws IOException {
    ZipArchiveEntry entry = new ZipArchiveEntry(name);
    entry.setUnixMode(UnixStat.FILE_FLAG | mode);
    zip.putArchiveEntry(entry);
    zip.write(content);
    zip.closeArchiveEntry();
  }
}
