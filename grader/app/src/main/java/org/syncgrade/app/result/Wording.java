package org.syncgrade.app.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Stores each {@link Message} twice: a member {@code x} holds the sentence, for scripts, and {@code
 * xKey} its key and arguments, so that a stored result can be shown in either language.
 */
final class Wording {
  private static final String SUFFIX = "Key";

  private Wording() {}

  /** Returns the tree with a sentence beside each message. */
  static JsonElement add(JsonElement tree, Function<JsonElement, String> render) {
    if (tree instanceof JsonArray items) {
      return map(items, item -> add(item, render));
    }
    if (!(tree instanceof JsonObject members)) {
      return tree;
    }
    JsonObject worded = new JsonObject();
    members
        .asMap()
        .forEach(
            (name, value) -> {
              if (holdsMessages(value)) {
                UnaryOperator<JsonElement> sentence = one -> new JsonPrimitive(render.apply(one));
                worded.add(
                    name,
                    value instanceof JsonArray all ? map(all, sentence) : sentence.apply(value));
                worded.add(name + SUFFIX, value);
              } else {
                worded.add(name, add(value, render));
              }
            });
    return worded;
  }

  /** Puts each message back in the place of its sentence. */
  static void remove(JsonElement tree) {
    if (tree instanceof JsonArray items) {
      items.forEach(Wording::remove);
    } else if (tree instanceof JsonObject members) {
      for (String name : List.copyOf(members.keySet())) {
        if (name.endsWith(SUFFIX) && holdsMessages(members.get(name))) {
          members.add(name.substring(0, name.length() - SUFFIX.length()), members.remove(name));
        } else {
          remove(members.get(name));
        }
      }
    }
  }

  private static boolean holdsMessages(JsonElement value) {
    if (value instanceof JsonArray items) {
      return !items.isEmpty() && holdsMessages(items.get(0));
    }
    return value instanceof JsonObject members
        && members.has("key")
        && members.get("args") instanceof JsonArray;
  }

  private static JsonArray map(JsonArray items, UnaryOperator<JsonElement> change) {
    JsonArray changed = new JsonArray();
    items.forEach(item -> changed.add(change.apply(item)));
    return changed;
  }
}
