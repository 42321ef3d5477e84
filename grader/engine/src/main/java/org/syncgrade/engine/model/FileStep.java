package org.syncgrade.engine.model;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** The step before a call that names a file. It orders no memory, as Java promises none. */
public final class FileStep extends Operation {
  private final String call;
  private @Nullable String file;

  private FileStep(String call) {
    super(null, Access.NONE, true);
    this.call = call;
  }

  /** Yields, unless no other thread could tell. */
  public static void take(String call) {
    ModelThread thread = ModelThread.current();
    Execution execution = thread.execution();
    if (execution.facts().has(LearntFacts.Trait.CHANGES_FILES) && !execution.isSettingUp()) {
      thread.await(new FileStep(call));
    }
  }

  /** Names the file in the line of the step that the thread has just taken. */
  static void concerns(String name) {
    if (ModelThread.current().pending instanceof FileStep step && step.file == null) {
      step.file = name;
    }
  }

  @Override
  public @Nullable Event describe(Function<Object, String> names) {
    return file == null ? null : EventKind.FILE.of(file, call);
  }
}
