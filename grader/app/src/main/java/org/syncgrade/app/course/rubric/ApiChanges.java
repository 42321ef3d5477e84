package org.syncgrade.app.course.rubric;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.syncgrade.app.text.Spelling;
import org.syncgrade.checks.ApiGroup;
import org.syncgrade.checks.Assignment;

/** The API that an assignment allows, as a rubric's {@code allow} and {@code forbid} change it. */
final class ApiChanges {
  final Set<ApiGroup> groups = EnumSet.noneOf(ApiGroup.class);
  final Set<String> alsoAllowed = new TreeSet<>();
  final Set<String> forbidden = new TreeSet<>();

  ApiChanges(Assignment<?> assignment) {
    groups.addAll(assignment.allowed());
  }

  void apply(Setting item, boolean allow) {
    String name = item.text();
    if (name.contains(".")) {
      requireInJdk(item, name);
      (allow ? alsoAllowed : forbidden).add(name);
      (allow ? forbidden : alsoAllowed).remove(name);
      return;
    }
    Map<String, ApiGroup> byId = new TreeMap<>();
    Arrays.stream(ApiGroup.values()).forEach(group -> byId.put(group.id(), group));
    ApiGroup group = byId.get(name);
    if (group == null) {
      throw item.mistake("rubric.unknown-api", name, Spelling.nearest(name, byId.keySet()));
    }
    if (allow) {
      groups.add(group);
    } else {
      groups.remove(group);
    }
  }

  /** A misspelt name would match nothing, and so change nothing without a word. */
  private static void requireInJdk(Setting item, String name) {
    int hash = name.indexOf('#');
    String className = hash < 0 ? name : name.substring(0, hash);
    Class<?> type;
    try {
      type = Class.forName(className, false, ClassLoader.getPlatformClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      throw item.mistake("rubric.no-class", className);
    }
    if (hash >= 0) {
      Set<String> members = new TreeSet<>(Set.of("<init>"));
      Arrays.stream(type.getMethods()).forEach(method -> members.add(method.getName()));
      Arrays.stream(type.getFields()).forEach(field -> members.add(field.getName()));
      String member = name.substring(hash + 1);
      if (!members.contains(member)) {
        throw item.mistake(
            "rubric.unknown", name, className + "#" + Spelling.nearest(member, members));
      }
    }
  }
}
