package org.syncgrade.judge.program;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.audit.Capability;
import org.syncgrade.engine.audit.Reachable;
import org.syncgrade.engine.audit.Use;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.explain.Throwables;
import org.syncgrade.engine.instrument.KeptOutput;
import org.syncgrade.engine.instrument.Rewriting;
import org.syncgrade.engine.model.GivenFiles;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.Semantics;
import org.syncgrade.engine.runtime.Site;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.checker.Checker;
import org.syncgrade.judge.checker.Counterexample;
import org.syncgrade.judge.checker.Explanation;
import org.syncgrade.judge.checker.Property;
import org.syncgrade.judge.checker.Run;
import org.syncgrade.judge.checker.Target;
import org.syncgrade.judge.checker.Violation;
import org.syncgrade.judge.request.ExpectedOutput;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Obstacle;
import org.syncgrade.judge.verdict.Verdict;

/** A whole program that is loaded for the scheduler, with what it is given. */
public final class ProgramTarget implements Target<ProgramRun> {
  /** For how many ticks a program must stay stuck. Its state must repeat, too. */
  private static final int PATIENCE = 300_000;

  final MethodHandle main;
  final ExploreOptions options;
  final GivenFiles files;
  final Shortages shortages;

  /** What an execution could not be followed through, if there was any such thing. */
  @Nullable Obstacle obstacle;

  /** Where a thread kept running, although the run neither ended nor repeated. */
  @Nullable Obstacle unending;

  /** Where a thread may be waiting in vain, or be endless on purpose. */
  @Nullable Obstacle ambiguous;

  /** Null unless this is the target whose output is kept and judged. */
  final @Nullable OutputCheck output;

  boolean threaded;

  /** Whether any execution came to the end of the program, and was not merely stuck. */
  boolean exited;

  /** Whether any execution ended with, and any without, a thread having died early. */
  boolean anyDiedEarly;

  boolean anyLivedOn;

  /** Whether a run was cut short in a loop that was counting its way to an end. */
  boolean counting;

  private final Program program;
  private final boolean hasThreads;
  private final LearntFacts facts = new LearntFacts();

  private ProgramTarget(
      Program program,
      MethodHandle main,
      ExploreOptions options,
      @Nullable ExpectedOutput expected,
      boolean hasThreads) {
    output = expected == null ? null : new OutputCheck(expected);
    this.hasThreads = hasThreads;
    this.program = program;
    this.main = main;
    this.options = options;
    files = options.files().laidOut();
    shortages = new Shortages(facts);
  }

  /**
   * Rewrites and loads a program, whose class name is that of the class with its {@code main}.
   *
   * @param judgesOutput if so, each print is a step and what is printed is state, which costs more
   */
  public static ProgramTarget load(
      ClassSet classes, String className, ExploreOptions options, boolean judgesOutput) {
    boolean hasThreads =
        Reachable.fromMain(classes, className).uses().stream()
            .map(Use::capability)
            .anyMatch(gained -> gained == Capability.THREADS || gained == Capability.UNMODELLED);
    ExpectedOutput expected = judgesOutput ? options.output() : null;
    Program program =
        Rewriting.forScheduler(expected == null ? classes : KeptOutput.in(classes), true);
    try {
      Class<?> type = program.load(className);
      MethodType signature = MethodType.methodType(void.class, String[].class);
      MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(type, MethodHandles.lookup());
      return new ProgramTarget(
          program, lookup.findStatic(type, "main", signature), options, expected, hasThreads);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(className + " has no main", e);
    }
  }

  /** Returns why a search leaves open what it has not found, or null if it does not. */
  public @Nullable Obstacle obstacleTo(Checker search) {
    boolean explained =
        search.anyEnded
            || Stream.of(Criterion.LIVELOCK, Criterion.DEADLOCK).anyMatch(search.suspects::has);
    Obstacle met = obstacleMet();
    return met != null ? met : !search.gotAnywhere() ? unending : explained ? null : ambiguous;
  }

  private @Nullable Obstacle obstacleMet() {
    // Who asks for neither has said that a program which stops early is of no interest.
    boolean mindsEarlyStop =
        Stream.of(Criterion.EXCEPTION, Criterion.BASICS).anyMatch(options.kinds()::contains);
    boolean cutShort = hasThreads && !threaded && mindsEarlyStop;
    return obstacle != null ? obstacle : shortages.obstacle(cutShort);
  }

  /** Returns the verdict on the basics, where that is no pass. */
  public Optional<Judgement> basics(Checker search) {
    Judgement alone =
        Judgement.of(Criterion.BASICS, Verdict.FAIL, Message.of("program.basics.alone"));
    Obstacle unknown =
        obstacle == null && counting && !search.anyEnded
            ? Obstacle.of("program.note.long")
            : obstacleMet();
    return threaded
        ? Optional.empty()
        : Optional.of(unknown == null ? alone : unknown.judgement(Criterion.BASICS));
  }

  /** Returns the verdict on an output that was never complete. */
  public Optional<Judgement> withoutOutput(Checker search) {
    Judgement never =
        Judgement.of(Criterion.OUTPUT, Verdict.SKIPPED, Message.of("program.output.never"));
    boolean unknown =
        !search.anyEnded
            && (counting || unending != null || search.cutOffs.contains(CutOff.THREADS));
    return exited || obstacle != null
        ? Optional.empty()
        : Optional.of(
            unknown ? Obstacle.of("program.output.far").judgement(Criterion.OUTPUT) : never);
  }

  /** Tells whether an exception cuts every execution short, so that other faults cannot show. */
  public boolean alwaysDiesEarly() {
    return anyDiedEarly && !anyLivedOn && obstacleMet() == null;
  }

  /** Returns what the reader should know about a search. */
  public List<Message> notesOn(Checker search) {
    List<Message> notes = new ArrayList<>(shortages.notes());
    if (!threaded) {
      notes.add(Message.of("program.note.alone"));
    }
    if (!search.anyEnded && !shortages.any() && !search.suspects.has(Criterion.LIVELOCK)) {
      boolean crowded = search.cutOffs.contains(CutOff.THREADS);
      String key = counting ? "program.note.long" : "program.note.endless";
      notes.add(Message.of(crowded ? "program.note.crowded" : key));
    }
    return notes;
  }

  @Override
  public String id() {
    return "main";
  }

  @Override
  public Program program() {
    return program;
  }

  @Override
  public LearntFacts facts() {
    return facts;
  }

  @Override
  public ProgramRun start(LearntFacts known, Semantics semantics, Run.Sink sink) {
    return new ProgramRun(this, new Execution(program, known, semantics), sink);
  }

  @Override
  public Set<Criterion> criteriaOf(Property property) {
    return switch (property) {
      case STUCK -> EnumSet.of(Criterion.DEADLOCK, Criterion.LIVELOCK);
      case LIVELOCK -> Set.of(Criterion.LIVELOCK);
      case STARVATION -> Set.of(Criterion.STARVATION);
      case BUSY_WAITING, GIVING_UP, OVERTAKING -> Set.of();
    };
  }

  @Override
  public int patience(Criterion criterion, boolean provedByGraph) {
    return provedByGraph ? PATIENCE / 10 : PATIENCE;
  }

  /** A field is one fault, however many lines race on it. */
  @Override
  public String identityOf(Violation violation) {
    if (violation instanceof Violation.Threw threw) {
      Site site = Throwables.siteOf(threw.thrown(), program);
      return threw.thrown().getClass().getName()
          + (site == null ? "" : "@" + site.file() + ':' + site.line());
    } else if (violation instanceof Violation.Raced raced) {
      MemoryAccess access = requireNonNull(raced.race().second().access());
      return access.shape() == MemoryAccess.Shape.FIELD
          ? access.symbol().owner() + '.' + access.symbol().name()
          : access.target().getClass().getName();
    }
    return "";
  }

  @Override
  public Optional<Explanation> explain(Counterexample claim) {
    return ProgramExplainer.explain(this, claim);
  }
}
