package org.syncgrade.engine.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Stateful;

/** The methods by which a lock or a semaphore tells who queues for it. */
public abstract class Queued extends PlainObject implements Stateful {
  Queued() {}

  abstract Synchronizer synchronizer();

  public boolean isFair() {
    return synchronizer().fair;
  }

  public final boolean hasQueuedThreads() {
    return Steps.show(!queue("hasQueuedThreads").isEmpty());
  }

  public final int getQueueLength() {
    return Steps.show(queue("getQueueLength").size());
  }

  protected Collection<Thread> getQueuedThreads() {
    return listed(queue("getQueuedThreads").stream());
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    synchronizer().addTo(fingerprint);
  }

  /** Yields before a look at the queue. */
  final List<ModelThread> queue(String method) {
    synchronizer().reveal(LearntFacts.Trait.INSPECTS_QUEUES);
    Action.query(method, this);
    return synchronizer().queue;
  }

  /** Answers with threads, in an order that does not depend on the way to this state. */
  static Collection<Thread> listed(Stream<ModelThread> threads) {
    Stream<ModelThread> sorted = threads.sorted(Comparator.comparingInt(ModelThread::index));
    return Steps.show(new ArrayList<>(sorted.map(Jvm.current()::javaThread).toList()));
  }
}
