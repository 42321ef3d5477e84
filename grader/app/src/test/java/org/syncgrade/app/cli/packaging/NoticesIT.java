package org.syncgrade.app.cli.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.result.Version;

class NoticesIT {
  private static final Path JAR = Path.of(System.getProperty("syncgrade.jar"));
  private static final String NOTICES = "THIRD-PARTY-NOTICES.txt";
  private static final String LEGAL = "(?i)(LICEN[CS]E|NOTICE|COPYING)[^/]*";

  @TempDir Path folder;

  @Test
  void everyForeignClassComesFromALibraryThatIsListedWithItsOwnNoticeFiles() throws IOException {
    String notices = text(JAR, "META-INF/" + NOTICES);
    Set<String> unlisted = new TreeSet<>(names(JAR));
    unlisted.removeIf(name -> !name.endsWith(".class") || name.startsWith("org/syncgrade/"));
    assertThat(unlisted).isNotEmpty();

    for (Path library : classPathJars()) {
      Path version = library.getParent();
      String artifact = version.getParent().getFileName().toString();
      if (notices.contains(":" + artifact + ":" + version.getFileName() + ")")) {
        for (String name : names(library)) {
          unlisted.remove(name);
          if (name.matches("META-INF/" + LEGAL) && !name.endsWith("/")) {
            String kept = name.replace("META-INF", "META-INF/third-party/" + artifact);
            assertThat(text(JAR, kept)).isEqualTo(text(library, name));
          }
        }
      }
    }
    assertThat(unlisted).isEmpty();
  }

  @Test
  void theNoticesSayWhatTheLicencesOfJunrarAndLincheckRequire() throws IOException {
    assertThat(text(JAR, "META-INF/" + NOTICES))
        .containsSubsequence(
            "Licence: MPL-2.0",
            "org.jetbrains.lincheck:lincheck:",
            "https://github.com/JetBrains/lincheck",
            "The Source Code Form of these libraries is available",
            "Mozilla Public License Version 2.0",
            "Licence: UnRAR",
            "com.github.junrar:junrar:",
            "may not be used to develop a RAR (WinRAR) compatible archiver",
            "Alexander Roshal")
        .doesNotContain("org.syncgrade", "org.junit", "selenium");
  }

  @Test
  void noLibrarysLicencePosesAsTheProjects() throws IOException {
    assertThat(names(JAR)).noneMatch(name -> name.matches("(META-INF/)?" + LEGAL));
  }

  @Test
  void theReleaseArchiveAndAStudentsProjectCarryTheSameNotices() throws Exception {
    Path release = JAR.resolveSibling("syncgrade-" + Version.current() + ".zip");
    assertThat(new Syncgrade(folder).run("init", "peterson", "--dir", "lab").exit()).isZero();
    List<String> notices =
        names(JAR).stream().filter(name -> name.matches("(?i)META-INF/third-party.*[^/]")).toList();

    assertThat(notices).contains("META-INF/" + NOTICES).hasSizeGreaterThan(1);
    for (String name : notices) {
      assertThat(text(release, name.replace("META-INF", "syncgrade-" + Version.current())))
          .isEqualTo(text(folder.resolve("lab/syncgrade.jar"), name))
          .isEqualTo(text(JAR, name));
    }
    assertThat(names(folder.resolve("lab/lib/syncgrade-api.jar")))
        .allMatch(name -> name.startsWith("org/syncgrade/"), "is the project's own");
  }

  private static List<Path> classPathJars() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> entry.endsWith(".jar"))
        .map(Path::of)
        .toList();
  }

  private static List<String> names(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private static String text(Path archive, String name) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      ZipEntry entry = zip.getEntry(name);
      assertThat(entry).as("%s in %s", name, archive).isNotNull();
      return new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
    }
  }
}
