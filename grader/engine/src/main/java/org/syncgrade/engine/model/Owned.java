package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.locks.Condition;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;

/** The methods by which a lock tells who holds it, and who waits on its conditions. */
public abstract class Owned extends Queued {
  Owned() {}

  @Override
  abstract OwnedLock synchronizer();

  public final boolean hasQueuedThread(Thread javaThread) {
    requireNonNull(javaThread);
    return Steps.show(queue("hasQueuedThread").contains(JavaThread.threadOf(javaThread)));
  }

  public boolean hasWaiters(Condition condition) {
    return Steps.show(!waiters("hasWaiters", condition).isEmpty());
  }

  public int getWaitQueueLength(Condition condition) {
    return Steps.show(waiters("getWaitQueueLength", condition).size());
  }

  protected Collection<Thread> getWaitingThreads(Condition condition) {
    return listed(waiters("getWaitingThreads", condition).stream());
  }

  protected @Nullable Thread getOwner() {
    ModelThread owner = owner("getOwner");
    return Steps.showIfAny(owner == null ? null : Jvm.current().javaThread(owner));
  }

  /** Yields before a look at the owner. */
  final @Nullable ModelThread owner(String method) {
    synchronizer().reveal(LearntFacts.Trait.PROBES_LOCKS);
    Action.query(method, this);
    return synchronizer().owner;
  }

  private List<ModelThread> waiters(String method, Condition condition) {
    if (!(requireNonNull(condition) instanceof ConditionModel model)
        || model.lock != synchronizer()) {
      throw new IllegalArgumentException("the condition belongs to another lock");
    }
    if (Action.query(method, condition) && model.lock.owner != ModelThread.current()) {
      throw OwnedLock.notHeld();
    }
    return model.waiters.threads();
  }
}
