package org.syncgrade.engine.jdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.code.Platform;

/** The columns of {@code jdk.txt}, which explains each. Classes go by their internal names. */
public enum JdkTable {
  USE,
  FLOW,
  ENVIRONMENT,
  CLASS,
  FIELD,
  DOES,
  ORDER,
  MODEL,
  STUB,
  REAL,
  CROSS;

  private static final Map<JdkTable, Map<String, String>> COLUMNS = load();

  /** Returns all entries of this column, with their values. */
  public Map<String, String> entries() {
    return requireNonNull(COLUMNS.get(this));
  }

  /** Returns the value of a class, of the class around it, or of its package. */
  public @Nullable String ofClass(String type) {
    return first(type, type.split("\\$", -1)[0], Platform.packageOf(type) + "/*");
  }

  /** Returns the value of a member of exactly this class, or of each class of its package. */
  public @Nullable String of(Member member) {
    String name = "#" + member.name();
    String inClass = member.owner() + name;
    String inPackage = Platform.packageOf(member.owner()) + "/*" + name;
    if (!member.descriptor().startsWith("(")) {
      return first(inClass, inPackage);
    }
    Type[] types = Type.getArgumentTypes(member.descriptor());
    String parameters =
        Arrays.stream(types)
            .map(type -> type.getClassName().substring(type.getClassName().lastIndexOf('.') + 1))
            .collect(Collectors.joining(",", "(", ")"));
    return first(
        inClass + parameters,
        inClass + "/" + types.length,
        inClass,
        inPackage + parameters,
        inPackage);
  }

  /** Returns the value of a member under the first of its class's ancestors that lists it. */
  public @Nullable String of(Member member, Iterable<String> ancestry) {
    for (String type : ancestry) {
      String value = of(member.in(type));
      for (int end = member.name().length(); value == null && end >= 0; end--) {
        value = entries().get(type + "#" + member.name().substring(0, end) + "*");
      }
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  private @Nullable String first(String... keys) {
    for (String key : keys) {
      if (entries().containsKey(key)) {
        return entries().get(key);
      }
    }
    return null;
  }

  private static Map<JdkTable, Map<String, String>> load() {
    Map<JdkTable, Map<String, String>> columns = new HashMap<>();
    Map<String, String> column = Map.of();
    String value = "";
    String prefix = "";
    String text =
        Stream.of("jdk", "threads", "fork-join", "synchronizers", "environment")
            .map(JdkTable::read)
            .collect(Collectors.joining("\n"));
    Matcher word =
        Pattern.compile("(?m)^\\[(\\w+) (.*)]$|\\S+").matcher(text.replaceAll("//.*", ""));
    while (word.find()) {
      String entry = word.group();
      if (word.group(1) != null) {
        column = columns.computeIfAbsent(valueOf(word.group(1)), unused -> new HashMap<>());
        value = word.group(2);
      } else if (entry.endsWith(".") || entry.endsWith("#")) {
        prefix = entry;
      } else if (column.put((prefix + entry).replace('.', '/'), value) != null) {
        throw new IllegalStateException("the table has two entries for " + prefix + entry);
      }
    }
    columns.replaceAll((name, entries) -> Collections.unmodifiableMap(entries));
    return columns;
  }

  private static String read(String part) {
    try (InputStream in = JdkTable.class.getResourceAsStream(part + ".txt")) {
      return new String(requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
