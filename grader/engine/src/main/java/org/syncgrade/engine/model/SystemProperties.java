package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;

/** Stands for the system's properties and environment. No value is that of the real machine. */
public final class SystemProperties {
  private static final Map<String, String> FIXED =
      Map.ofEntries(
          Map.entry("file.encoding", "UTF-8"),
          Map.entry("file.separator", "/"),
          Map.entry("java.class.path", "."),
          Map.entry("java.home", "/java"),
          Map.entry("java.io.tmpdir", GivenFiles.TEMPORARY),
          Map.entry("java.runtime.version", "17.0.0"),
          Map.entry("java.specification.version", "17"),
          Map.entry("java.vendor", "syncgrade"),
          Map.entry("java.version", "17.0.0"),
          Map.entry("java.vm.name", "syncgrade"),
          Map.entry("java.vm.vendor", "syncgrade"),
          Map.entry("java.vm.version", "17.0.0"),
          Map.entry("line.separator", "\n"),
          Map.entry("native.encoding", "UTF-8"),
          Map.entry("os.arch", "amd64"),
          Map.entry("os.name", "Linux"),
          Map.entry("os.version", "1.0"),
          Map.entry("path.separator", ":"),
          Map.entry("user.country", "US"),
          Map.entry("user.dir", GivenFiles.WORKING),
          Map.entry("user.home", GivenFiles.HOME),
          Map.entry("user.language", "en"),
          Map.entry("user.name", "student"));

  private SystemProperties() {}

  static Properties fixed() {
    Properties properties = new Properties();
    new TreeMap<>(FIXED).forEach(properties::setProperty);
    return properties;
  }

  /** The fixed values are left out, since so many texts would be taken for a counter. */
  static void addChanges(@Nullable Properties properties, Fingerprint fingerprint) {
    if (properties != null) {
      fingerprint.add(properties.size());
      properties.forEach(
          (key, value) -> {
            if (key instanceof String name && Objects.equals(FIXED.get(name), value)) {
              fingerprint.add(name.hashCode());
            } else {
              fingerprint.addObject(key);
              fingerprint.addObject(value);
            }
          });
    }
  }

  public static Properties getProperties() {
    ModelThread.current().execution().require(LearntFacts.Trait.SETS_PROPERTIES);
    return Jvm.current().properties();
  }

  public static @Nullable String getProperty(String key) {
    return getProperty(key, null);
  }

  public static @Nullable String getProperty(String key, @Nullable String otherwise) {
    requireKey(key);
    if (!ModelThread.current().execution().facts().has(LearntFacts.Trait.SETS_PROPERTIES)) {
      return FIXED.getOrDefault(key, otherwise);
    }
    return step(Access.ACQUIRE) ? getProperties().getProperty(key, otherwise) : null;
  }

  public static @Nullable String setProperty(String key, String value) {
    requireKey(key);
    return step(Access.UPDATE) ? (String) getProperties().setProperty(key, value) : null;
  }

  public static @Nullable String clearProperty(String key) {
    requireKey(key);
    return step(Access.UPDATE) ? (String) getProperties().remove(key) : null;
  }

  public static boolean getBoolean(@Nullable String key) {
    return Boolean.parseBoolean(parse(key, Function.identity(), null));
  }

  public static @Nullable Integer getInteger(@Nullable String key) {
    return getInteger(key, null);
  }

  public static @Nullable Integer getInteger(@Nullable String key, int otherwise) {
    return getInteger(key, Integer.valueOf(otherwise));
  }

  public static @Nullable Integer getInteger(@Nullable String key, @Nullable Integer otherwise) {
    return parse(key, Integer::decode, otherwise);
  }

  public static @Nullable Long getLong(@Nullable String key) {
    return getLong(key, null);
  }

  public static @Nullable Long getLong(@Nullable String key, long otherwise) {
    return getLong(key, Long.valueOf(otherwise));
  }

  public static @Nullable Long getLong(@Nullable String key, @Nullable Long otherwise) {
    return parse(key, Long::decode, otherwise);
  }

  public static Map<String, String> getenv() {
    return Collections.unmodifiableMap(new HashMap<>());
  }

  public static @Nullable String getenv(String name) {
    return getenv().get(requireNonNull(name));
  }

  private static <T> @Nullable T parse(
      @Nullable String key, Function<String, T> parser, @Nullable T otherwise) {
    String value = key == null || key.isEmpty() ? null : getProperty(key);
    try {
      return value == null ? otherwise : parser.apply(value);
    } catch (NumberFormatException noNumber) {
      return otherwise;
    }
  }

  private static boolean step(Access access) {
    return Action.of(null, getProperties(), access).await();
  }

  private static void requireKey(String key) {
    if (key.isEmpty()) {
      throw new IllegalArgumentException("key can't be empty");
    }
  }
}
