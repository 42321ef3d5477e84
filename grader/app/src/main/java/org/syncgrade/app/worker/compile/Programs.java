package org.syncgrade.app.worker.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.course.custom.ProgramAssignment;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.Status;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.request.Solution;

/** Finds the classes with a {@code main} in a hand-in, and tells whose answer each one is. */
public final class Programs {
  private static final int MAX_NAMED = 12;
  private static final Pattern MAIN = Pattern.compile("\\bvoid\\s+main\\s*[(（]");

  private final AnswerCompiler compiler;
  private final Survey survey;

  /** Every class with a main. */
  private final List<Declared> launchable;

  /** The same, less those that are only a part of another program or a test of it. */
  private final List<Declared> mains;

  Programs(AnswerCompiler compiler) {
    this.compiler = compiler;
    this.survey = compiler.survey();
    this.launchable =
        survey.withoutCopies(survey.declared().stream().filter(this::hasMain).toList());
    this.mains = launchable.stream().filter(type -> !servesAnother(type)).toList();
  }

  /** Compiles the program whose main class has this name, or with an empty name the only one. */
  public Outcome program(String main) {
    List<Declared> chosen = withoutTests(main.isEmpty() ? mains : called(main));
    if (chosen.isEmpty() && !mains.isEmpty()) {
      return Outcome.Unanswered.of(Status.MISSING, "answer.no-such-main", main, names(launchable));
    }
    return chosen.size() > 1
        ? Outcome.Unanswered.of(Status.REFUSED, "answer.which-main", names(chosen))
        : compileFirst(chosen);
  }

  /**
   * Finds and compiles the answer to a whole-program assignment.
   *
   * @param rivals the other programs that are set; a class named for one of them is that one's
   */
  public Outcome answer(ProgramAssignment assignment, List<ProgramAssignment> rivals) {
    List<Declared> chosen = withoutTests(namedFor(assignment, rivals));
    for (Declared type : chosen) {
      if (rivals.stream().anyMatch(rival -> strength(type, rival) == strength(type, assignment))) {
        return unclear(chosen, assignment);
      }
    }
    if (chosen.isEmpty()) {
      chosen = withoutTests(unclaimed(rivals));
      List<ProgramAssignment> all = Stream.concat(Stream.of(assignment), rivals.stream()).toList();
      if (!chosen.isEmpty() && rivals.stream().anyMatch(rival -> namedFor(rival, all).isEmpty())) {
        return unclear(chosen, assignment);
      }
    }
    return chosen.size() > 1
        ? Outcome.Unanswered.of(
            Status.REFUSED, "answer.ambiguous", names(chosen), assignment.mainClass())
        : compileFirst(chosen);
  }

  /** Adds the programs that the hand-in answers to what else was found in it. */
  public Found find(Found others, List<ProgramAssignment> programs) {
    List<String> ids = new ArrayList<>(others.ids());
    List<Message> notes = new ArrayList<>(others.notes());
    List<String> open = new ArrayList<>();
    programs.forEach(it -> (namedFor(it, programs).isEmpty() ? open : ids).add(it.id()));
    List<Declared> unclaimed = unclaimed(programs);
    if (!unclaimed.isEmpty() && programs.size() == 1) {
      ids.addAll(open);
    } else if (!unclaimed.isEmpty() && !open.isEmpty()) {
      notes.add(Message.of("answer.which", names(unclaimed), String.join(", ", open)));
    }
    if (!ids.isEmpty() || notes.size() > others.notes().size()) {
      notes.remove(Message.of("answer.nothing"));
    }
    return new Found(ids, notes);
  }

  private static Outcome unclear(List<Declared> types, ProgramAssignment assignment) {
    return Outcome.Unanswered.of(
        Status.REFUSED, "answer.whose-main", names(types), assignment.id());
  }

  private List<Declared> called(String name) {
    String dotted = name.replaceFirst("\\.java$", "").replaceAll("[/$]", ".");
    List<Declared> exact =
        launchable.stream().filter(type -> fullName(type).equals(dotted)).toList();
    return exact.isEmpty()
        ? launchable.stream().filter(type -> fullName(type).endsWith("." + dotted)).toList()
        : exact;
  }

  /**
   * Returns the classes that are named most plainly for an assignment, and for no other more so.
   */
  private List<Declared> namedFor(ProgramAssignment assignment, List<ProgramAssignment> rivals) {
    List<Declared> named =
        launchable.stream()
            .filter(
                type -> strength(type, assignment) >= (mains.contains(type) ? 1 : Naming.STARTER))
            .filter(
                type ->
                    rivals.stream()
                        .allMatch(rival -> strength(type, rival) <= strength(type, assignment)))
            .toList();
    int best = named.stream().mapToInt(type -> strength(type, assignment)).max().orElse(0);
    return named.stream().filter(type -> strength(type, assignment) == best).toList();
  }

  private int strength(Declared type, ProgramAssignment assignment) {
    boolean asked = called(assignment.mainClass()).contains(type);
    // With `main: Main` for every assignment, it is the folders that tell them apart.
    int named = Naming.strength(type, assignment.outline());
    return (asked ? Naming.STARTER : 0) + named + (named > 0 ? words(assignment) : 0);
  }

  /** Of the ids {@code bank} and {@code bank-fair}, a name that holds both means the longer. */
  private static int words(ProgramAssignment assignment) {
    return (int) assignment.id().chars().filter(letter -> letter == '-').count();
  }

  /** A main that tries out an answer to one of the course's interfaces is no program of its own. */
  private List<Declared> unclaimed(List<ProgramAssignment> programs) {
    return mains.stream()
        .filter(type -> programs.stream().allMatch(it -> strength(type, it) == 0))
        .filter(
            type -> {
              List<SourceFile> needed = survey.closure(type.file());
              return survey.declared().stream()
                  .noneMatch(
                      it ->
                          needed.contains(it.file().source()) && !survey.interfaces(it).isEmpty());
            })
        .toList();
  }

  private Outcome compileFirst(List<Declared> chosen) {
    if (chosen.isEmpty()) {
      return absent();
    }
    Declared type = chosen.get(0);
    Javac.Output output = compiler.compile(type.file());
    return output.failure().isPresent()
        ? output.failure().get()
        : new Outcome.Compiled(
            new Solution(output.classes(), type.internalName()), output.sources(), List.of());
  }

  private Outcome absent() {
    for (Outline file : survey.files()) {
      if (hidesMain(file) && launchable.stream().noneMatch(type -> type.file().equals(file))) {
        Optional<Outcome.Unanswered> failure = compiler.compileAlone(file).failure();
        if (failure.isPresent()) {
          return failure.get();
        }
      }
    }
    String key =
        survey.files().isEmpty()
            ? "answer.no-sources"
            : mains.isEmpty() ? "answer.no-main" : "answer.no-program";
    return Outcome.Unanswered.of(Status.MISSING, key);
  }

  private boolean hasMain(Declared type) {
    Integer level = compiler.toolchain().java();
    Set<String> methods = type.type().methods();
    return methods.contains(Outline.Declaration.ENTRY_POINT)
        || (hasLaterMain(type)
            && (level == null
                || level >= NewerSyntax.LATER_MAIN
                || NewerSyntax.isCompact(type.file().source())))
        || (hidesMain(type.file()) && type.type().name().equals(type.file().stem()));
  }

  /** After a syntax error the tree may lack the method. */
  private static boolean hidesMain(Outline file) {
    return !file.wellFormed() && MAIN.matcher(file.source().text()).find();
  }

  /** Before Java 25, an instance method could be called {@code main} and start nothing. */
  private boolean servesAnother(Declared type) {
    boolean test = type.file().isTest();
    if (!test && isClassic(type)) {
      return false;
    }
    List<SourceFile> own = test ? survey.closure(type.file()) : List.of(type.file().source());
    return launchable.stream()
        .filter(other -> !other.file().isTest() && isClassic(other))
        .anyMatch(other -> !Collections.disjoint(own, survey.closure(other.file())));
  }

  private boolean hasLaterMain(Declared type) {
    Set<String> methods = type.type().methods();
    return methods.contains(Outline.Declaration.LATER_ENTRY_POINT)
        || (methods.contains(Outline.Declaration.LAUNCHABLE)
            && survey.hasOrInherits(type, Outline.Declaration.INSTANCE_MAIN));
  }

  private boolean isClassic(Declared type) {
    return type.type().methods().contains(Outline.Declaration.ENTRY_POINT) || !hasLaterMain(type);
  }

  /** A class that imports JUnit is a program too, but gives way to one that does not. */
  private static List<Declared> withoutTests(List<Declared> types) {
    List<Declared> others = types.stream().filter(type -> !type.file().isTest()).toList();
    return others.isEmpty() ? types : others;
  }

  private static String fullName(Declared type) {
    return type.internalName().replaceAll("[/$]", ".");
  }

  private static String names(List<Declared> types) {
    String first =
        types.stream()
            .limit(MAX_NAMED)
            .map(type -> fullName(type) + " (" + type.file().source().path() + ")")
            .collect(Collectors.joining(", "));
    return types.size() > MAX_NAMED ? first + ", ..." : first;
  }
}
