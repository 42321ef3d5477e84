package org.syncgrade.app.worker;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import org.syncgrade.app.result.Json;

/** Jobs and replies as lines of text: the record's name, a space, and its JSON. */
final class Wire {
  private static final Gson GSON = Json.builder().create();

  private Wire() {}

  static String encode(Object record) {
    return record.getClass().getSimpleName() + " " + GSON.toJson(record);
  }

  static <T> T decode(String line, Class<T> sealed) {
    for (Class<?> type : sealed.getPermittedSubclasses()) {
      String prefix = type.getSimpleName() + " ";
      if (line.startsWith(prefix)) {
        return sealed.cast(GSON.fromJson(line.substring(prefix.length()), type));
      }
    }
    throw new JsonParseException("not a " + sealed.getSimpleName());
  }
}
