package org.syncgrade.engine.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.code.Platform;

/** The table in {@code allow-list.txt}, whose head explains its format. */
final class AllowList {
  private static final Map<String, Capability> ENTRIES = load();

  private AllowList() {}

  /** Returns what a class gives, where the table says nothing else of a member. */
  static Capability ofClass(String type, Hierarchy hierarchy) {
    if (type.startsWith("java/") && hierarchy.isSubtype(type, "java/lang/Throwable")) {
      return Capability.FREE;
    }
    String name = type.replace('/', '.');
    return firstListed(
        Stream.of(name, name.split("\\$", -1)[0], wildcard(type)), Capability.OUTSIDE);
  }

  static Capability of(Member declared, Hierarchy hierarchy) {
    String member = "#" + declared.name();
    String inClass = declared.owner().replace('/', '.') + member;
    return firstListed(
        Stream.of(inClass + parameters(declared), inClass, wildcard(declared.owner()) + member),
        ofClass(declared.owner(), hierarchy));
  }

  /** Tells whether the table names any member of a class, or allows the class as a whole. */
  static boolean mentions(String type, Hierarchy hierarchy) {
    String members = type.replace('/', '.') + "#";
    return ofClass(type, hierarchy) != Capability.OUTSIDE
        || ENTRIES.keySet().stream().anyMatch(entry -> entry.startsWith(members));
  }

  private static Capability firstListed(Stream<String> entries, Capability otherwise) {
    return entries.map(ENTRIES::get).filter(Objects::nonNull).findFirst().orElse(otherwise);
  }

  private static String wildcard(String type) {
    return Platform.packageOf(type).replace('/', '.') + ".*";
  }

  private static String parameters(Member member) {
    if (!member.descriptor().startsWith("(")) {
      return "";
    }
    return Arrays.stream(Type.getArgumentTypes(member.descriptor()))
        .map(Type::getClassName)
        .map(name -> name.substring(name.lastIndexOf('.') + 1))
        .collect(Collectors.joining(",", "(", ")"));
  }

  private static Map<String, Capability> load() {
    Map<String, Capability> entries = new HashMap<>();
    Capability section = Capability.OUTSIDE;
    String prefix = "";
    for (String word : text().replaceAll("//.*", "").strip().split("\\s+", -1)) {
      if (word.startsWith("[")) {
        section = Capability.valueOf(word.substring(1, word.length() - 1));
      } else if (word.endsWith(".") || word.endsWith("#")) {
        prefix = word;
      } else if (entries.put(prefix + word, section) != null) {
        throw new IllegalStateException("the allow-list has two entries for " + prefix + word);
      }
    }
    return Map.copyOf(entries);
  }

  private static String text() {
    try (InputStream in = AllowList.class.getResourceAsStream("allow-list.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
