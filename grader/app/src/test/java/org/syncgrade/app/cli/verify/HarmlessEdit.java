package org.syncgrade.app.cli.verify;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.worker.compile.Javac;

/** Changes that students make to a solution, and that must leave every verdict as it was. */
enum HarmlessEdit {
  LOG(Additions::log),
  STATISTICS(Additions::statistics),
  STATISTICS_BY_ID(Additions::statisticsById),
  TIMESTAMP(Additions::timestamp),
  SLEEP(Additions::sleep),
  STREAM(LoopsToStreams::sites),
  LIST(ArraysToLists::sites),
  STATIC(HarmlessEdit::staticFields);

  /** One place to edit. The first of its forms that compiles is taken. */
  record Site(List<List<Splice>> forms) {
    static Site of(List<Splice> form) {
      return new Site(List.of(form));
    }
  }

  private static final Javac JAVAC = new Javac();

  private final Function<ParsedSource, List<Site>> sites;

  HarmlessEdit(Function<ParsedSource, List<Site>> sites) {
    this.sites = sites;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Edits every place where the edit fits, and returns nothing if there is none. */
  Optional<String> applyTo(String text) {
    List<Splice> taken = new ArrayList<>();
    for (Site site : sites.apply(ParsedSource.of(text))) {
      site.forms().stream()
          .filter(
              form ->
                  compiles(
                      Splice.apply(text, Stream.concat(taken.stream(), form.stream()).toList())))
          .findFirst()
          .ifPresent(taken::addAll);
    }
    return taken.isEmpty() ? Optional.empty() : Optional.of(Splice.apply(text, taken));
  }

  /** Returns the class that implements the assignment's interface. */
  static ClassTree solution(ParsedSource source) {
    return source.unit().getTypeDecls().stream()
        .filter(
            type -> type instanceof ClassTree declared && !declared.getImplementsClause().isEmpty())
        .map(ClassTree.class::cast)
        .findFirst()
        .orElseThrow();
  }

  static <T> List<T> members(ParsedSource source, Class<T> kind) {
    return solution(source).getMembers().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private static boolean compiles(String text) {
    return JAVAC.compile(List.of(new SourceFile("Edited.java", text))).errors().isEmpty();
  }

  /** Harmless while there is one instance. A mutex that lends priorities has several. */
  private static List<Site> staticFields(ParsedSource source) {
    if (source.text().contains("api.Task;") && source.text().contains("api.Mutex;")) {
      return List.of();
    }
    List<Site> sites = new ArrayList<>();
    for (VariableTree field : members(source, VariableTree.class)) {
      Set<Modifier> flags = field.getModifiers().getFlags();
      if (!flags.contains(Modifier.STATIC)) {
        String kept =
            flags.stream()
                .filter(flag -> flag != Modifier.FINAL || field.getInitializer() != null)
                .map(flag -> flag + " ")
                .collect(Collectors.joining());
        sites.add(
            Site.of(
                List.of(
                    new Splice(
                        source.start(field), source.start(field.getType()), "static " + kept))));
      }
    }
    return sites;
  }
}
