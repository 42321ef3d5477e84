package org.syncgrade.engine.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.jdk.JdkClass;
import org.syncgrade.engine.model.Steps;

/** Where the elements of a stream come from: the JDK's own spliterator, or the program's. */
final class StreamSource extends Cursor implements Consumer<@Nullable Object> {
  /** A stream that touches nothing shared still takes steps, so that the budget can end it. */
  private static final int ELEMENTS_PER_STEP = 1 << 14;

  private Spliterator<?> elements;
  private boolean started;
  private int sinceStep;

  StreamSource(Spliterator<?> elements) {
    this.elements = elements;
  }

  @Override
  public void accept(@Nullable Object element) {
    value = element;
  }

  @Override
  boolean advance() {
    start();
    if (++sinceStep == ELEMENTS_PER_STEP) {
      sinceStep = 0;
      Steps.read(this, "");
    }
    return elements.tryAdvance(this);
  }

  /** Returns how many elements it has, or -1 if only going through them would tell. */
  long size() {
    start();
    return elements.getExactSizeIfKnown();
  }

  /** Tells whether the program has its own way to split it, on which the result may depend. */
  boolean splitsItself() {
    return Steps.overrides(elements, "trySplit");
  }

  /** Has the program's spliterator halve itself again and again, and returns the parts in order. */
  List<Cursor> split(int most) {
    List<Spliterator<?>> parts = List.of(elements);
    for (int count = 2; count <= most; count *= 2) {
      List<Spliterator<?>> halves = new ArrayList<>();
      for (Spliterator<?> part : parts) {
        Spliterator<?> prefix = part.estimateSize() > 1 ? part.trySplit() : null;
        if (prefix != null) {
          halves.add(prefix);
        }
        halves.add(part);
      }
      parts = halves;
    }
    List<Cursor> cursors = new ArrayList<>();
    for (Spliterator<?> part : parts) {
      cursors.add(new StreamSource(part));
    }
    return cursors;
  }

  private void start() {
    if (started) {
      return;
    }
    started = true;
    ProgramCollections.scan(elements);
    // The step has ordered memory with what a concurrent collection holds now, and no more.
    if (JdkClass.isJdk(elements.getClass())
        && elements.hasCharacteristics(Spliterator.CONCURRENT)) {
      List<@Nullable Object> snapshot = new ArrayList<>();
      elements.forEachRemaining(snapshot::add);
      elements = snapshot.spliterator();
    }
  }
}
