package org.syncgrade.app.scoring.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.syncgrade.app.result.AtomicFile;
import org.syncgrade.app.result.Json;

/** Reads and writes the records that a run keeps for later runs. */
final class Stored {
  private static final Gson GSON = gson();

  private Stored() {}

  static String json(Object value) {
    return GSON.toJson(value);
  }

  static JsonElement tree(Object value) {
    return GSON.toJsonTree(value);
  }

  static <T> T from(JsonElement tree, Class<T> type) {
    return GSON.fromJson(tree, type);
  }

  static void write(Path file, Object value) throws IOException {
    AtomicFile.write(file, json(value) + "\n");
  }

  /** Returns nothing for a file that is absent or damaged. */
  static <T> Optional<T> read(Path file, Class<T> type) throws IOException {
    try {
      return Optional.ofNullable(GSON.fromJson(new String(Files.readAllBytes(file), UTF_8), type));
    } catch (NoSuchFileException | JsonParseException | DateTimeException unusable) {
      return Optional.empty();
    }
  }

  /** An optional value is a list of at most one, and a time is ISO text. */
  private static Gson gson() {
    JsonSerializer<Optional<?>> toList =
        (value, type, context) -> context.serialize(value.stream().toList());
    JsonDeserializer<Optional<?>> fromList =
        (json, type, context) ->
            json instanceof JsonArray list && !list.isEmpty()
                ? Optional.<Object>of(
                    context.deserialize(
                        list.get(0), ((ParameterizedType) type).getActualTypeArguments()[0]))
                : Optional.empty();
    JsonSerializer<Object> toText = (value, type, context) -> new JsonPrimitive(value.toString());
    JsonDeserializer<LocalDateTime> time =
        (json, type, context) -> LocalDateTime.parse(json.getAsString());
    JsonDeserializer<ZoneOffset> offset =
        (json, type, context) -> ZoneOffset.of(json.getAsString());
    return Json.builder()
        .registerTypeAdapter(Optional.class, toList)
        .registerTypeAdapter(Optional.class, fromList)
        .registerTypeAdapter(LocalDateTime.class, toText)
        .registerTypeAdapter(LocalDateTime.class, time)
        .registerTypeAdapter(ZoneOffset.class, toText)
        .registerTypeAdapter(ZoneOffset.class, offset)
        .create();
  }
}
