package org.syncgrade.app.worker.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.course.custom.Toolchain;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.Status;
import org.syncgrade.checks.Assignment;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.request.Solution;

/**
 * One student's sources. Each answer is compiled with only the files that it needs, so that a
 * broken file costs nothing else.
 */
public final class Submission {
  private static final int MAX_NAMED = 8;

  private final AnswerCompiler compiler;
  private final Survey survey;
  private final Router router;

  /** Reads the outline of every source, for a course with no language level and no jars. */
  public Submission(Javac javac, List<SourceFile> sources, List<Assignment<?>> catalogue) {
    this(javac, sources, catalogue, Toolchain.PLAIN);
  }

  /** Reads the outline of every source. */
  public Submission(
      Javac javac, List<SourceFile> sources, List<Assignment<?>> catalogue, Toolchain toolchain) {
    this.survey = new Survey(javac, sources);
    this.compiler = new AnswerCompiler(javac, survey, toolchain);
    this.router = new Router(survey, catalogue);
  }

  /**
   * Tells which assignments the sources answer.
   *
   * @param place the name of the hand-in's own folder, which decides where nothing in it does
   */
  public Found find(String place) {
    Found found = router.find(place);
    if (!found.ids().isEmpty() || !found.notes().isEmpty()) {
      return found;
    }
    Message none = Message.of(survey.files().isEmpty() ? "answer.no-sources" : "answer.nothing");
    return new Found(List.of(), Stream.concat(Stream.of(none), unreadable().stream()).toList());
  }

  /**
   * Finds and compiles the answer to an assignment.
   *
   * @param assigned the ids of all that is set; a class named for another of them is that one's
   */
  public Outcome answer(Assignment<?> assignment, Collection<String> assigned) {
    List<String> rivals = assigned.stream().filter(id -> !id.equals(assignment.id())).toList();
    List<Declared> claimants = survey.withoutCopies(router.claimants(assignment, rivals));
    if (claimants.isEmpty()) {
      return absent(assignment);
    }
    if (claimants.size() > MAX_NAMED) {
      return ambiguous(claimants, assignment);
    }
    List<Outcome> outcomes = claimants.stream().map(type -> compile(type, assignment)).toList();
    List<Declared> sound = new ArrayList<>();
    Outcome chosen = outcomes.get(0);
    for (int i = 0; i < outcomes.size(); i++) {
      if (outcomes.get(i) instanceof Outcome.Compiled) {
        sound.add(claimants.get(i));
        chosen = outcomes.get(i);
      } else if (outcomes.get(i) instanceof Outcome.Unanswered why
          && why.status() == Status.NEEDS_REVIEW) {
        return why; // On a newer JDK this one might be the answer.
      }
    }
    return sound.size() > 1 ? ambiguous(sound, assignment) : chosen;
  }

  /** Returns the whole programs among the sources. */
  public Programs programs() {
    return new Programs(compiler);
  }

  private Outcome compile(Declared type, Assignment<?> assignment) {
    Javac.Output output = compiler.compileToCreate(type.file());
    if (output.failure().isPresent()) {
      return output.failure().get();
    }
    List<SourceFile> sources = output.sources();
    Optional<Message> fault = Shape.fault(type, output.classes(), assignment);
    if (fault.isPresent()) {
      return new Outcome.Unanswered(Status.MISSING, fault.get(), List.of(), List.of());
    }
    List<Declared> passedOver =
        survey.withoutCopies(router.candidates(assignment)).stream()
            .filter(
                other ->
                    !sources.contains(other.file().source())
                        && !survey.identity(other).equals(survey.identity(type)))
            .filter(
                other ->
                    Naming.strength(other, assignment) > 0
                        || Naming.strength(type, assignment) >= Naming.STARTER)
            .toList();
    List<Message> hints =
        passedOver.isEmpty()
            ? List.of()
            : List.of(Message.of("answer.passed-over", type, names(passedOver)));
    return new Outcome.Compiled(
        new Solution(output.classes(), type.internalName()), sources, hints);
  }

  private Outcome absent(Assignment<?> assignment) {
    List<Outline> files = survey.files();
    boolean unclaimed =
        survey.declared().stream().allMatch(type -> survey.interfaces(type).isEmpty());
    for (Outline file : files) {
      boolean meant =
          (unclaimed && files.size() == 1)
              || Naming.match(file.stem(), assignment.id()) == Naming.EXACT;
      if (meant && !file.wellFormed()) {
        Optional<Outcome.Unanswered> failure = compiler.compileAlone(file).failure();
        if (failure.isPresent()) {
          return failure.get();
        }
      }
    }
    Message message =
        files.isEmpty()
            ? Message.of("answer.no-sources")
            : Message.of("answer.missing", assignment.starterClass(), assignment.type().getName());
    return new Outcome.Unanswered(
        Status.MISSING, message, unclaimed ? unreadable() : List.of(), List.of());
  }

  private List<Message> unreadable() {
    return survey.files().stream()
        .filter(file -> !file.wellFormed())
        .limit(3)
        .map(
            file ->
                PasteHints.document(file.source())
                    .orElseGet(() -> Message.of("answer.unreadable", file.source().path())))
        .toList();
  }

  private static Outcome ambiguous(List<Declared> types, Assignment<?> assignment) {
    return Outcome.Unanswered.of(
        Status.REFUSED, "answer.ambiguous", names(types), assignment.starterClass());
  }

  private static String names(List<Declared> types) {
    String first =
        types.stream().limit(MAX_NAMED).map(Declared::toString).collect(Collectors.joining(", "));
    return types.size() > MAX_NAMED ? first + ", ..." : first;
  }
}
