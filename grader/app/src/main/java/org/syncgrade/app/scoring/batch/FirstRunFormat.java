package org.syncgrade.app.scoring.batch;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.stream.Stream;
import org.syncgrade.app.intake.Platform;
import org.syncgrade.app.intake.match.Match;
import org.syncgrade.app.scoring.gradebook.Amount;

/** Brings a {@code run.json} of schema 1 up to schema 2. Its matches stay as they were made. */
final class FirstRunFormat {
  private FirstRunFormat() {}

  static JsonObject upgrade(JsonObject run) {
    if (run.get("schema").getAsInt() == 1) {
      run.addProperty("schema", 2);
      run.add("notes", new JsonArray());
      boolean hasRoster = run.get("hasRoster").getAsBoolean();
      run.getAsJsonArray("lines").forEach(line -> upgradeLine(line.getAsJsonObject(), hasRoster));
    }
    return run;
  }

  private static void upgradeLine(JsonObject line, boolean hasRoster) {
    JsonObject candidate = line.getAsJsonObject("candidate");
    JsonObject student = candidate.getAsJsonObject("student");
    JsonObject sender = candidate.getAsJsonObject("sender");
    if (student != null) {
      student.addProperty("team", "");
      student.add("account", new JsonArray());
    }
    if (sender != null) {
      sender.add("platform", Stored.tree(platform(sender)));
      sender.addProperty("returnName", "");
    }
    Match.Kind stray = hasRoster ? Match.Kind.UNMATCHED : Match.Kind.NO_LIST;
    candidate.add(
        "match",
        Stored.tree(
            Match.of(
                sender == null
                    ? Match.Kind.NO_HAND_IN
                    : student == null ? stray : Match.Kind.OWN)));
    JsonArray adjustments = line.getAsJsonArray("adjustments");
    for (JsonElement each : adjustments) {
      JsonObject adjustment = each.getAsJsonObject();
      adjustment.addProperty("criterion", "");
      Stream.of("add", "score")
          .filter(adjustment::has)
          .forEach(
              field ->
                  adjustment.add(
                      field, Stored.tree(new Amount(adjustment.get(field).getAsDouble(), false))));
    }
    JsonObject decisions = Stored.tree(Line.Decisions.NONE).getAsJsonObject();
    decisions.add("adjustments", adjustments);
    line.add("decisions", decisions);
    line.add("received", Stored.tree(Line.Received.NOTHING));
  }

  /** It said only whether the number was a platform's. Where the entry has it tells which. */
  private static Platform platform(JsonObject sender) {
    JsonArray id = sender.getAsJsonArray("id");
    if (!sender.get("platformNumber").getAsBoolean()) {
      return sender.getAsJsonObject("timing").getAsJsonArray("offset").isEmpty()
          ? Platform.NONE
          : Platform.GRADESCOPE;
    }
    String entry = sender.get("entry").getAsString();
    String number = id.get(0).getAsString();
    return entry.startsWith(number + "-")
        ? Platform.BRIGHTSPACE
        : entry.endsWith("_" + number) ? Platform.MOODLE : Platform.CANVAS;
  }
}
