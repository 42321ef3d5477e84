package org.syncgrade.engine.search;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;

/** Plays a schedule in parts, each of which may look at how the earlier ones went. */
public final class Playback implements Chooser {
  private final Execution execution;
  private final Queue<Supplier<Chooser>> parts = new ArrayDeque<>();
  private Chooser part = () -> STOP;
  private boolean diverged;

  /** Starts with no parts. */
  public Playback(Execution execution) {
    this.execution = execution;
  }

  /** Adds a part, which is made when its turn comes and ends by returning {@link #STOP}. */
  public Playback then(Supplier<Chooser> next) {
    parts.add(next);
    return this;
  }

  /** Adds choices, all of which must be possible. */
  public Playback thenPlay(int[] choices) {
    return then(() -> new Recorded(choices, null));
  }

  /**
   * Adds choices, of which those that are not possible are skipped. The harness sees each state.
   */
  public Playback thenPlayWhatIsPossible(int[] choices, Harness harness) {
    return then(() -> new Recorded(choices, harness));
  }

  /** Adds something to do between two steps. */
  public Playback thenDo(Runnable action) {
    return then(
        () -> {
          action.run();
          return () -> STOP;
        });
  }

  @Override
  public int choose() {
    int choice = part.choose();
    while (choice == STOP && !parts.isEmpty() && !execution.isOver() && !diverged) {
      part = parts.remove().get();
      choice = part.choose();
    }
    diverged |= choice != STOP && !execution.allows(choice);
    return diverged ? STOP : choice;
  }

  @Override
  public int draw(int count, int random) {
    return part.draw(count, random);
  }

  private final class Recorded implements Chooser {
    private final int[] choices;
    private final @Nullable Harness lenient;
    private int next;

    Recorded(int[] choices, @Nullable Harness lenient) {
      this.choices = choices;
      this.lenient = lenient;
    }

    @Override
    public int choose() {
      Choices open = null;
      if (lenient != null) {
        open = execution.choices();
        lenient.observe(open);
      }
      while (next < choices.length) {
        int choice = choices[next++];
        if (Choices.drawn(choice) < 0 && (open == null || open.indexOf(choice) >= 0)) {
          return choice;
        }
      }
      return STOP;
    }

    @Override
    public int draw(int count, int random) {
      boolean recorded = next < choices.length && Choices.drawn(choices[next]) >= 0;
      return recorded ? Choices.drawn(choices[next++]) % count : random;
    }
  }
}
