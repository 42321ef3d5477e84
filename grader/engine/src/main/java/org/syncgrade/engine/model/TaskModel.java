package org.syncgrade.engine.model;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.jdk.JdkClass;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.ObjectFacts;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** Stands for the supplied {@code Task}, whose methods it repeats. */
public final class TaskModel implements Stateful, JdkClass.Identity {
  private static final Operation BLOCK =
      new Operation() {
        @Override
        public Operation perform(ModelThread thread, int way) {
          return BLOCKED;
        }

        @Override
        public Event describe(Function<Object, String> names) {
          return EventKind.BLOCK.of();
        }
      };

  private static final Operation BLOCKED =
      new Operation() {
        @Override
        public int ways(ModelThread thread) {
          return 0;
        }
      };

  private final ModelThread task;

  private TaskModel(ModelThread task) {
    this.task = task;
  }

  public static TaskModel current() {
    ModelThread thread = ModelThread.current();
    ObjectFacts objects = thread.execution().objects();
    return objects.companion(thread, TaskModel.class, unused -> new TaskModel(thread));
  }

  public static void block() {
    ModelThread.current().await(BLOCK);
  }

  public void wakeUp() {
    if (Action.of(EventKind.WAKE_UP, task, Access.NONE).await() && task.pending == BLOCKED) {
      task.pending = Action.of(EventKind.RESUME, null, Access.NONE);
    }
  }

  public int basePriority() {
    return task.basePriority();
  }

  public int priority() {
    return Action.ask("priority", task, () -> task.priority);
  }

  public void setPriority(int priority) {
    if (new Action(EventKind.QUERY, "setPriority", task, Access.NONE, null).await()) {
      task.priority = Steps.show(priority);
    }
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add(task.index());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return task.index();
  }

  @Override
  public String toString() {
    return task.name();
  }
}
