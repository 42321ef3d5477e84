package org.syncgrade.app.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/**
 * Keeps a witness from any engine but the one that wrote it. A schedule counts the engine's choice
 * points, so on another engine it means another execution, or none.
 */
final class Witnesses {
  static final String FIELD = "witness";

  private static final String VERSION_FIELD = "witnessVersion";

  /** Rises when a release changes choice points or the format. Version 1 left files unmarked. */
  private static final JsonPrimitive VERSION = new JsonPrimitive(2);

  private Witnesses() {}

  static void mark(JsonObject result) {
    result.add(VERSION_FIELD, VERSION);
  }

  /**
   * Removes the witnesses of another version unread, and keeps the rest of each failure legible.
   */
  static void dropForeign(JsonObject result) {
    if (!VERSION.equals(result.get(VERSION_FIELD))) {
      drop(result);
    }
  }

  private static void drop(JsonElement tree) {
    if (tree instanceof JsonArray items) {
      items.forEach(Witnesses::drop);
    } else if (tree instanceof JsonObject members && members.has("trace")) {
      members.remove(FIELD);
      Wording.keepOutdated(members);
    } else if (tree instanceof JsonObject members) {
      members.asMap().values().forEach(Witnesses::drop);
    }
  }
}
