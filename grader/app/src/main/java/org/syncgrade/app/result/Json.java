package org.syncgrade.app.result;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;

/** How records become JSON: enums by their ids, and whole points without a fraction. */
public final class Json {
  private Json() {}

  /** Returns a builder with those conventions. */
  public static GsonBuilder builder() {
    JsonSerializer<Double> points =
        (value, type, context) -> new JsonPrimitive(new BigDecimal(Points.text(value)));
    JsonSerializer<Enum<?>> toId = (value, type, context) -> new JsonPrimitive(id(value));
    JsonDeserializer<Enum<?>> fromId =
        (json, type, context) -> constant((Class<?>) type, json.getAsString());
    return new GsonBuilder()
        .disableHtmlEscaping()
        .registerTypeAdapter(double.class, points)
        .registerTypeAdapter(Double.class, points)
        .registerTypeHierarchyAdapter(Enum.class, toId)
        .registerTypeHierarchyAdapter(Enum.class, fromId);
  }

  private static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static Enum<?> constant(Class<?> type, String id) {
    return Arrays.stream(type.getEnumConstants())
        .<Enum<?>>map(constant -> (Enum<?>) constant)
        .filter(constant -> id(constant).equals(id))
        .findFirst()
        .orElseThrow(() -> new JsonParseException("unknown name " + id));
  }
}
