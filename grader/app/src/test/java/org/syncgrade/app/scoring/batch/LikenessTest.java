package org.syncgrade.app.scoring.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.course.handout.Handout;
import org.syncgrade.app.course.rubric.AssignmentRegistry;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.intake.SourceFile;

class LikenessTest {
  private static final Path RESOURCES = Syncgrade.ROOT.resolve("grader/app/src/test/resources");
  private static final Likeness LIKENESS = new Likeness(AssignmentRegistry.INSTALLED);

  @Test
  void otherNamesCommentsLayoutAndImportsHideNothing() throws IOException {
    assertThat(digest(sample("Disguised"))).isNotEmpty().isEqualTo(digest(sample("Original")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "notifyAll | notify",
        "takes > puts | takes > takes",
        "takes += i | puts += i",
        "a + b | a + a",
        "State.FULL | State.EMPTY",
        "slots.add | slots.push",
        "// at | // near",
        ">= capacity | > capacity"
      })
  void otherCodeIsOtherWork(String old, String changed) throws IOException {
    assertThat(digest(sample("Original").replace(old, changed)))
        .isNotEqualTo(digest(sample("Original")));
  }

  @Test
  void aNameMayBeChangedAcrossFilesInAnyOrder() throws IOException {
    String[] files = sample("Original").split("(?=  static void log)", -1);
    String user = files[0] + "}";
    String helper = "class Helper {" + files[1];

    assertThat(digest(helper.replace("log", "trace"), user.replace("log", "trace")))
        .isEqualTo(digest(user, helper));
  }

  @Test
  void whatWasHandedOutIsNobodysWork() throws IOException {
    String starter = Handout.starter(Assignments.byId("bakery"));
    String test =
        Files.readString(
            RESOURCES.resolve("released-1.0.0/project/src/test/java/SyncgradeTest.java"));

    assertThat(digest(starter, test, "// nothing yet")).isEmpty();
    assertThat(digest("// My name\n" + starter)).isEmpty();
    assertThat(digest(starter, test, sample("Original"))).isEqualTo(digest(sample("Original")));
  }

  @Test
  void noTwoReferenceSolutionsOfAnAssignmentAreAlike() throws IOException {
    for (String id : Assignments.ids()) {
      List<String> digests = new ArrayList<>();
      try (Stream<Path> files = Files.walk(Syncgrade.ROOT.resolve("reference/solutions/" + id))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          digests.add(digest(Files.readString(file)));
        }
      }
      assertThat(digests).as(id).doesNotHaveDuplicates();
    }
  }

  @Test
  void anyPieceOfASourceHasADigest() throws IOException {
    String text = sample("Original");
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      int start = random.nextInt(text.length());
      String piece = text.substring(start, random.nextInt(start, text.length()));
      assertThat(digest(piece)).matches("|\\p{XDigit}{64}");
    }
  }

  private static String sample(String name) throws IOException {
    return Files.readString(
        RESOURCES.resolve("org/syncgrade/app/scoring/batch/alike/" + name + ".java"));
  }

  private static String digest(String... texts) {
    return LIKENESS.digest(Stream.of(texts).map(text -> new SourceFile("A.java", text)).toList());
  }
}
