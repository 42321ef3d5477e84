package org.syncgrade.judge.checker;

import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.explain.Recorder;
import org.syncgrade.engine.model.Jvm;
import org.syncgrade.engine.race.Race;
import org.syncgrade.engine.race.StoreBuffers;
import org.syncgrade.engine.race.VectorClocks;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.FlowHooks;
import org.syncgrade.engine.runtime.LoopVariants;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.search.Harness;
import org.syncgrade.engine.search.Label;
import org.syncgrade.engine.trace.Event;

/** One execution of a {@link Target}. It reports each violation that shows in one state or step. */
public abstract class Run implements Harness, Jvm.Observer {

  /** Takes the violations of a run. */
  @FunctionalInterface
  public interface Sink {
    /** Is called as the violation shows, so the execution's schedule is the way to it. */
    void report(Violation violation, Run run);
  }

  protected final Execution execution;
  protected @Nullable VectorClocks clocks;
  protected @Nullable Recorder recorder;

  /** Where a fair scheduler took over, once the schedule has grown too long to keep. */
  int @Nullable [] beforeRunOn;

  long runOnStart;

  /** Takes the way to a place where threads seem stuck, and what that would be. */
  BiConsumer<Counterexample, Violation> onSuspicion = (way, violation) -> {};

  /** What the latest stretch without progress was drawing closer to, if anything. */
  LoopVariants.@Nullable Variant wayOut;

  private final Sink sink;
  private final Criterion ofRaces;
  private @Nullable StoreBuffers lateStores;

  protected Run(Execution execution, Criterion ofRaces, Sink sink) {
    this.execution = execution;
    this.ofRaces = ofRaces;
    this.sink = sink;
  }

  /** Tells whether it has come to an end, legal or not. */
  public abstract boolean hasEnded();

  /** Tells whether it has come to an end with nothing thrown and nobody stuck. */
  public abstract boolean hasEndedWell();

  /** Tells whether it has got work done, or may be waiting for time to pass. */
  public abstract boolean isProductive();

  /** Tells whether a thread wants to get somewhere, and so can be starved. */
  public abstract boolean isEntering(int thread);

  /** Returns a number that grows whenever a thread gets somewhere. */
  public abstract int progressOf(int thread);

  /** Returns how often any thread has got in. */
  public int entries() {
    return progress();
  }

  /** Begins to watch what happens from here on. */
  public abstract Watch watch(Counterexample claim);

  /** Tells whether threads count as stuck, or at rest, only once a state has really repeated. */
  public abstract boolean needsRepetition();

  /** Returns what narrows each choice of the n-th sample. It orders the search, and no more. */
  public Consumer<Choices> bias(int n, SplittableRandom random) {
    return choices -> {};
  }

  final void watchVariants() {
    FlowHooks.variants = new LoopVariants();
  }

  final void findWayOut(boolean hasRepeated) {
    LoopVariants seen = FlowHooks.variants;
    wayOut = seen == null || hasRepeated ? null : seen.soonest(execution.ticks());
    FlowHooks.variants = null;
  }

  /** Returns the threads, one bit each, that are {@link #isEntering entering}. */
  protected final int entering() {
    int entering = 0;
    for (int i = 0; i < Math.min(execution.threads().size(), Label.MOST_THREADS); i++) {
      entering |= isEntering(i) ? 1 << i : 0;
    }
    return entering;
  }

  /** Tells whether it wants more input than there is, and so cannot be expected to end. */
  public boolean lacksInput() {
    return false;
  }

  /** Tells whether some threads seem stuck, although others get on. */
  public boolean isSuspicious() {
    return false;
  }

  @Override
  public final Execution execution() {
    return execution;
  }

  /** Also looks for races by vector clocks. On the simulated machine, there are none. */
  public final void watchClocks() {
    if (clocks == null && execution.semantics().cpus() == 0) {
      clocks = new VectorClocks(execution.threads().size(), race -> raced(race, false));
      execution.listen(clocks);
    }
  }

  /** Sets what takes the lines of a trace that are no steps. */
  public final void noteBy(Recorder writer) {
    recorder = writer;
  }

  /** Changes how much of what follows is written down. */
  protected void setDetail(Recorder.Detail detail) {}

  /** Adds a line to the trace, if there is one. */
  protected final void note(ModelThread thread, Event what) {
    if (recorder != null) {
      recorder.note(thread, what);
    }
  }

  @Override
  public void observe(Choices choices) {
    if (execution.threads().size() > Label.MOST_THREADS) {
      execution.cutOff(CutOff.MANY_THREADS);
    } else if (execution.semantics().cpus() == 0) {
      Race race = Race.imminentIn(execution.threads());
      if (race != null) {
        raced(race, true);
      }
    }
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    if (lateStores != null) {
      lateStores.addTo(fingerprint);
    }
  }

  /** Takes a race. If {@code imminent}, neither access has happened yet. */
  protected void raced(Race race, boolean imminent) {
    report(new Violation.Raced(ofRaces, race, imminent));
  }

  /** Reports a violation, unless the execution is void. */
  protected final void report(Violation violation) {
    if (!execution.isAbandoned()) {
      sink.report(violation, this);
    }
  }

  /** Gives each thread a store buffer, if the semantics say so. */
  protected final void bufferStores() {
    if (execution.semantics().lateStores()) {
      lateStores = new StoreBuffers(execution.program(), StoreBuffers.Delay.LAZY, () -> recorder);
      execution.listen(lateStores);
    }
  }

  /** Returns the way to the present moment, as a claim that a criterion breaks there. */
  public final Counterexample here(Criterion criterion) {
    Counterexample start = Counterexample.of(criterion, execution.semantics(), execution.facts());
    return beforeRunOn == null
        ? start.after(execution.schedule())
        : start.after(beforeRunOn, execution.ticks() - runOnStart);
  }
}
