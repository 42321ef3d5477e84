package org.syncgrade.app.text;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads the project's own YAML files into records. */
public final class DataFile {
  private static final int VERSION = 1;

  private DataFile() {}

  /**
   * Parses a file that starts with {@code version: 1}.
   *
   * @throws UsageException naming the file, if it has another version or shape
   */
  public static <T extends Record> T parse(String name, String text, Class<T> shape) {
    Gson gson = new Gson();
    try {
      Load yaml = new Load(LoadSettings.builder().setLabel(name).build());
      JsonElement tree = gson.toJsonTree(yaml.loadFromString(text));
      if (!tree.isJsonObject()
          || !new JsonPrimitive(VERSION).equals(tree.getAsJsonObject().get("version"))) {
        throw new UsageException("verify.version", name, VERSION);
      }
      return gson.fromJson(tree, shape);
    } catch (YamlEngineException | JsonParseException e) {
      throw new UsageException("verify.unreadable", name, String.valueOf(e.getMessage()));
    }
  }
}
