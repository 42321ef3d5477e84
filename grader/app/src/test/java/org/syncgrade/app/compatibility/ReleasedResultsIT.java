package org.syncgrade.app.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.syncgrade.app.compatibility.Released.expect;
import static org.syncgrade.app.compatibility.Released.json;
import static org.syncgrade.app.compatibility.Released.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;

/** Result files of release 1.0.0 open whole, and {@code replay} shows their failures. */
class ReleasedResultsIT {
  private static final String SEARCHED = "were searched again";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "check-right, EN",
    "check-race, EN",
    "check-api, EN",
    "check-livelock-zh, ZH",
    "check-own-assignment, EN",
    "check-under-rubric, EN",
    "explore-three-kinds, EN",
    "explore-livelock, EN",
    "explore-obstacle, EN"
  })
  void readAndWrittenAgainItLosesNothingButItsWitnesses(String name, Language language)
      throws Exception {
    Path again = folder.resolve("again.json");
    if (ResultFile.isOfProgram(result(name))) {
      ResultFile.write(again, ResultFile.readProgram(result(name)), Messages.in(language));
    } else {
      ResultFile.write(again, ResultFile.read(result(name)), Messages.in(language));
    }

    assertHolds(json(again), json(result(name)), name);
  }

  @ParameterizedTest
  @CsvSource({
    "check-race, race-free",
    "check-api, allowed-api bounded-waiting starvation-free",
    "check-under-rubric, progress deadlock exception",
    "explore-three-kinds, deadlock exception data-race",
    "explore-livelock, livelock"
  })
  void eachFailureIsFoundAgainByANewSearch(String name, String failed) throws Exception {
    String said = expect(1, folder, "replay", result(name));

    for (String criterion : failed.split(" ", -1)) {
      assertThat(said).contains(SEARCHED + ", and " + criterion + " fails again");
    }
  }

  @Test
  void theStoredTraceComesFirstEvenIfItsKeysAndItsWitnessMeanNothingNow() throws Exception {
    Path file =
        edited(
            result("explore-livelock"),
            text ->
                text.replace("\"key\": \"", "\"key\": \"gone.")
                    .replaceAll("(?s)\"witness\": \\{.*?}", "\"witness\": [1, 2]"));
    JsonObject finding = json(file).getAsJsonArray("findings").get(0).getAsJsonObject();

    assertThat(expect(1, folder, "replay", file))
        .containsSubsequence(finding.get("message").getAsString(), "left = true;", SEARCHED)
        .doesNotContain("gone.");
  }

  @Test
  void aChineseResultIsReplayedInEitherLanguage() throws Exception {
    assertThat(expect(1, folder, "replay", result("check-livelock-zh"), "--lang", "zh"))
        .contains("progress 的错误再次出现");
    assertThat(expect(1, folder, "replay", result("check-livelock-zh"), "--lang", "en"))
        .contains("progress fails again");
  }

  @Test
  void aCoursesOwnAssignmentIsSearchedByTheChecksOfTheRubric() throws Exception {
    Path rubric = Released.FILES.resolve("assignments/rubric.yml");

    assertThat(expect(1, folder, "replay", result("check-own-assignment"), "--rubric", rubric))
        .contains("sleeping-barber progress", "progress fails again");
  }

  @Test
  void aResultWithNoFailureHasNothingToReplay() throws Exception {
    assertThat(expect(0, folder, "replay", result("check-right"))).contains("no failed criterion");
  }

  @Test
  void aFailureThatIsGoneIsSaidToBeGone() throws Exception {
    Path file = edited(result("explore-livelock"), text -> text.replace("while (left) {}", ""));

    assertThat(expect(3, folder, "replay", file)).contains("livelock no longer fails");
  }

  @Test
  void aResultOfThisReleaseIsReplayedByItsScheduleUnlessThatNoLongerFails() throws Exception {
    Path program = Released.FILES.resolve("hand-in/Accounts.java");
    expect(1, folder, "explore", program, "--kinds", "deadlock", "--json", "new.json", "--", 2);

    assertThat(expect(1, folder, "replay", "new.json"))
        .contains("schedule was run again")
        .doesNotContain(SEARCHED);
    Path mended =
        edited(
            folder.resolve("new.json"),
            it -> it.replace("transfer(to, from)", "transfer(from, to)"));
    assertThat(expect(3, folder, "replay", mended))
        .containsSubsequence("does not lead to the failure", "deadlock no longer fails");
  }

  private Path edited(Path result, UnaryOperator<String> edit) throws Exception {
    String text = Files.readString(result);
    String edited = edit.apply(text);
    assertThat(JsonParser.parseString(edited)).isNotEqualTo(JsonParser.parseString(text));
    return Files.writeString(folder.resolve("edited.json"), edited);
  }

  /** Fields may be added, and a sentence may have another key. */
  private static void assertHolds(JsonElement now, JsonElement released, String path) {
    assertThat(now).as(path).isNotNull();
    if (released instanceof JsonObject members) {
      for (String name : members.keySet()) {
        if (!name.equals("witness") && !name.endsWith("Key")) {
          assertHolds(now.getAsJsonObject().get(name), members.get(name), path + "." + name);
        }
      }
    } else if (released instanceof JsonArray items) {
      List<JsonElement> kept = now.getAsJsonArray().asList();
      assertThat(kept).as(path).hasSize(items.size());
      for (int i = 0; i < items.size(); i++) {
        assertHolds(kept.get(i), items.get(i), path + "[" + i + "]");
      }
    } else {
      assertThat(now).as(path).isEqualTo(released);
    }
  }
}
