package org.syncgrade.engine.runtime;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How rewritten code tells an execution what data flow has shown. None of these yields. Those that
 * run at every lap are short enough to be inlined, and do nothing while nobody watches.
 */
public final class FlowHooks {
  /** Gives what is told of each thread's loops, until the execution ends. */
  public static @Nullable Function<ModelThread, LoopListener> loopListeners;

  /** Is told of the student's comparisons, until the execution ends. */
  public static @Nullable LoopVariants variants;

  private static final LoopKind[] KINDS = LoopKind.values();
  private static final LoopVariants.Operator[] OPERATORS = LoopVariants.Operator.values();

  private FlowHooks() {}

  /** Surrounds a reading of the clock, or a random number, that can decide nothing. */
  public static void inert(boolean begins) {
    ModelThread.current().execution().unhashed().setInert(begins);
  }

  /**
   * Follows the creation of an array or a JDK object whose contents have little influence.
   *
   * @param depth how many levels of arrays lie above those contents
   */
  public static void made(Object object, int depth, boolean affectsSteps) {
    if (depth > 0) {
      Arrays.stream((Object[]) object).forEach(inner -> made(inner, depth - 1, affectsSteps));
    } else {
      Influence influence = affectsSteps ? Influence.STEPS : Influence.NONE;
      ModelThread.current().execution().unhashed().mark(object, influence);
    }
  }

  /** Precedes the store of a reference that initialises a local variable. */
  public static void named(@Nullable Object value, String local) {
    BiConsumer<String, Object> namer = ModelThread.current().execution().localNamer;
    if (namer != null && value != null) {
      namer.accept(local, value);
    }
  }

  /** Precedes an {@link LoopVariants.Operator operator} that can decide something. */
  public static void operands(long left, long right, int operator, int id, String line) {
    if (variants != null) {
      variants.note(ModelThread.current(), id, line, OPERATORS[operator], left, right);
    }
  }

  /** Begins each lap of a loop. */
  public static void head(int loop, int kind) {
    if (loopListeners != null) {
      loopListeners.apply(ModelThread.current()).head(loop, KINDS[kind]);
    }
  }

  /** Follows that in a loop that waits for another thread. */
  public static void waits() {
    if (variants != null) {
      variants.sawWait = true;
    }
  }

  /** Precedes each branch that may leave a loop. */
  public static void test(int loop) {
    if (loopListeners != null) {
      loopListeners.apply(ModelThread.current()).test(loop);
    }
  }

  /** Precedes a jump back. */
  public static void lap(int loop) {
    if (loopListeners != null) {
      loopListeners.apply(ModelThread.current()).lap(loop);
    }
  }

  /** Ends the body of a loop that is not meant to end. */
  public static void round() {
    ModelThread thread = ModelThread.current();
    if (thread.hasActed) {
      thread.hasActed = false;
      thread.rounds++;
      thread.execution().rounds++;
    }
  }
}
