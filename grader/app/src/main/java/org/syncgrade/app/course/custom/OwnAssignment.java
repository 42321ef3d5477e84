package org.syncgrade.app.course.custom;

import static java.util.Objects.requireNonNull;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.syncgrade.app.text.Language;
import org.syncgrade.checks.ApiGroup;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Sentence;
import org.syncgrade.engine.trace.Message;

/**
 * An assignment's folder, compiled and inspected by a worker. It holds no solution, so it is also
 * what students and platforms are given.
 *
 * @param hash that of the {@link AssignmentFolder}
 * @param type the full name of the interface
 * @param constructor the parameter types of a solution's constructor, as source code has them
 * @param catalogue the binary name of the class that makes the assignment
 * @param classes each class file in Base64, by its internal name
 * @param texts the interface's sources, the handouts and the starter, by their paths in the folder
 * @param checks the paths of the checks' sources
 */
public record OwnAssignment(
    String id,
    String hash,
    String type,
    List<String> constructor,
    Set<ApiGroup> allowed,
    Set<Criterion> criteria,
    String catalogue,
    Map<String, String> classes,
    Map<String, String> texts,
    List<String> checks) {
  /** The package that students import from, as the start of an internal name. */
  public static final String API = "org/syncgrade/api/";

  /** Returns what a rubric scores. Its interface and scenarios are loaded only in workers. */
  public Assignment<?> outline() {
    return new Assignment<Object>(id, Object.class, List.of(), allowed, criteria, List::of);
  }

  /** Returns the source of the starter. */
  public String starter() {
    return requireNonNull(texts.get(AssignmentFolder.starterPath(outline())));
  }

  /** Returns the sources of what students compile against, by their paths. */
  public SortedMap<String, String> apiSources() {
    SortedMap<String, String> sources = new TreeMap<>(texts);
    sources.keySet().removeIf(path -> !path.startsWith(AssignmentFolder.API));
    return sources;
  }

  /** Returns the class files whose internal names start with {@code prefix}. */
  public SortedMap<String, byte[]> classFiles(String prefix) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    classes.forEach((name, file) -> files.put(name, Base64.getDecoder().decode(file)));
    files.keySet().removeIf(name -> !name.startsWith(prefix));
    return files;
  }

  /** Returns the heading of the handouts. */
  public Message title() {
    return new Sentence(heading(Language.EN), heading(Language.ZH)).with();
  }

  /** Returns a handout without its heading. */
  public String handout(Language language) {
    String page = page(language);
    return page.startsWith("# ") ? page.replaceFirst(".*\\s*", "") : page;
  }

  private String heading(Language language) {
    String first = page(language).lines().findFirst().orElse("");
    return first.startsWith("# ") ? first.substring(2).strip() : id;
  }

  /** A course that teaches in one language need not write the other handout. */
  private String page(Language language) {
    return Stream.of(language, Language.EN, Language.ZH)
        .map(each -> texts.get(AssignmentFolder.handoutPath(each)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("")
        .stripLeading();
  }
}
