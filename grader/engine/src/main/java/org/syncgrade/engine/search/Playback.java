package org.syncgrade.engine.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.function.Supplier;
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
    java.util.PrimitiveIterator.OfInt rest = Arrays.stream(choices).iterator();
    return then(() -> () -> rest.hasNext() ? rest.nextInt() : STOP);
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
}
