package org.syncgrade.app.result;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Sentence;
import org.syncgrade.engine.trace.Message;

/**
 * Stores each {@link Message} twice: a member {@code x} holds the sentence, for scripts, and {@code
 * xKey} its key and arguments, so that a stored result can be shown in either language.
 */
final class Wording {
  private static final String SUFFIX = "Key";
  private static final Gson GSON = new Gson();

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

  /** Where a key no longer says what its stored sentence does, makes the sentence the message. */
  static void keepOutdated(JsonElement tree) {
    if (tree instanceof JsonArray items) {
      items.forEach(Wording::keepOutdated);
    } else if (tree instanceof JsonObject members) {
      for (String name : List.copyOf(members.keySet())) {
        JsonElement keys = members.get(name + SUFFIX);
        if (keys != null && holdsMessages(keys)) {
          members.add(name + SUFFIX, saying(members.get(name), keys));
        } else {
          keepOutdated(members.get(name));
        }
      }
    }
  }

  private static JsonElement saying(JsonElement sentences, JsonElement keys) {
    if (sentences instanceof JsonArray all && keys instanceof JsonArray each) {
      for (int i = 0; i < Math.min(all.size(), each.size()); i++) {
        each.set(i, saying(all.get(i), each.get(i)));
      }
      return each;
    }
    String sentence = sentences.getAsString();
    Message message = GSON.fromJson(keys, Message.class);
    boolean current =
        Arrays.stream(Language.values())
            .anyMatch(language -> Messages.in(language).text(message).equals(sentence));
    return current ? keys : GSON.toJsonTree(Message.of(Sentence.KEY, sentence, sentence));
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
