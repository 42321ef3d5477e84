package org.syncgrade.app.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.text.Messages;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.request.DataFiles;

/** Reads and writes {@code result.json}, and the like file of {@code explore}. */
public final class ResultFile {
  private static final Gson GSON =
      Json.builder()
          .setPrettyPrinting()
          .setFieldNamingStrategy(
              field -> field.getName().equals("what") ? "text" : field.getName())
          .create();

  private ResultFile() {}

  /** Writes the file atomically, with its sentences in the language of {@code messages}. */
  public static void write(Path file, StudentResult result, Messages messages) throws IOException {
    AtomicFile.write(file, toJson(result, messages));
  }

  /** Writes what exploring a program found, in the same way. */
  public static void write(Path file, ProgramResult result, Messages messages) throws IOException {
    AtomicFile.write(file, worded(result, messages));
  }

  /** Returns the text of the file. */
  public static String toJson(StudentResult result, Messages messages) {
    return worded(result, messages);
  }

  private static String worded(Record result, Messages messages) {
    JsonElement tree =
        Wording.add(
            GSON.toJsonTree(result),
            message -> messages.text(GSON.fromJson(message, Message.class)));
    Witnesses.mark(tree.getAsJsonObject());
    return GSON.toJson(tree) + "\n";
  }

  /**
   * Reads a result. Witnesses that another engine wrote are left out.
   *
   * @throws UsageException if the file is no result, or one of a later format
   */
  public static StudentResult read(Path file) throws IOException {
    return read(file, "assignments", StudentResult.class);
  }

  /** Reads what exploring a program found, and fails as {@link #read} does. */
  public static ProgramResult readProgram(Path file) throws IOException {
    return read(file, "findings", ProgramResult.class);
  }

  /** Tells whether a file is for {@link #readProgram}. */
  public static boolean isOfProgram(Path file) throws IOException {
    try {
      return JsonParser.parseString(new String(Files.readAllBytes(file), UTF_8))
              instanceof JsonObject tree
          && tree.has("findings");
    } catch (JsonParseException e) {
      return false;
    }
  }

  private static <T> T read(Path file, String mark, Class<T> shape) throws IOException {
    String text = new String(Files.readAllBytes(file), UTF_8);
    try {
      if (!(JsonParser.parseString(text) instanceof JsonObject tree
          && tree.get("schema") instanceof JsonPrimitive schema
          && schema.isNumber()
          && tree.has(mark))) {
        throw new UsageException("result.not-a-result", file);
      }
      if (schema.getAsInt() != StudentResult.SCHEMA) {
        throw new UsageException("result.schema", file, schema, StudentResult.SCHEMA);
      }
      requireKnownFiles(tree, file);
      Witnesses.dropForeign(tree);
      Wording.remove(tree);
      T result = GSON.fromJson(tree, shape);
      if (!isWhole(result)) {
        throw new UsageException("result.not-a-result", file);
      }
      return result;
    } catch (JsonParseException | IllegalStateException | UnsupportedOperationException e) {
      throw new UsageException("result.not-a-result", file);
    }
  }

  /** The data files of a program have a version of their own. */
  private static void requireKnownFiles(JsonElement element, Path file) {
    if (element instanceof JsonArray items) {
      items.forEach(item -> requireKnownFiles(item, file));
    } else if (element instanceof JsonObject object) {
      if (object.get("files") instanceof JsonObject files
          && files.get("version") instanceof JsonPrimitive version
          && !version.getAsString().equals(String.valueOf(DataFiles.VERSION))) {
        throw new UsageException("result.schema", file, version, DataFiles.VERSION);
      }
      object.asMap().values().forEach(part -> requireKnownFiles(part, file));
    }
  }

  /** Tells whether a value has all its parts, since Gson leaves those that a file lacks null. */
  private static boolean isWhole(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().allMatch(ResultFile::isWhole);
    }
    if (!(value instanceof Record)) {
      return value != null;
    }
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      try {
        Object part = component.getAccessor().invoke(value);
        boolean optional =
            component.getAnnotatedType().isAnnotationPresent(Nullable.class)
                || component.getName().equals(Witnesses.FIELD);
        if (part == null ? !optional : !isWhole(part)) {
          return false;
        }
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("the records of a result are public", e);
      }
    }
    return true;
  }
}
