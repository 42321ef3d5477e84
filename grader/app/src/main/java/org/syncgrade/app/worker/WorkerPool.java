package org.syncgrade.app.worker;

import java.io.IOException;
import java.time.Duration;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Worker JVMs that are started when needed and reused while they are healthy. Thread-safe. */
public final class WorkerPool implements AutoCloseable {
  private final Semaphore places;
  private final Duration backstop;
  private final Sandbox sandbox;
  private final Deque<Worker> idle = new ConcurrentLinkedDeque<>();
  private final Set<Worker> all = ConcurrentHashMap.newKeySet();
  private final Thread onExit = new Thread(this::stopAll);
  private volatile boolean closed;

  /**
   * Creates a pool of at most {@code size} workers.
   *
   * @param backstop the CPU time that a worker may use between two verdicts
   */
  public WorkerPool(int size, Duration backstop) {
    this(size, backstop, Sandbox.whereItWorks());
  }

  /** Creates such a pool, whose workers are confined as {@code sandbox} says. */
  public WorkerPool(int size, Duration backstop, Sandbox sandbox) {
    this.sandbox = sandbox;
    this.places = new Semaphore(size, true);
    this.backstop = backstop;
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /**
   * Runs a job, waiting for a free worker. If the worker dies the job runs once more on a new one,
   * so replies may come twice.
   *
   * @throws CancellationException if the thread is interrupted or the pool closed, as on Ctrl-C: a
   *     job that was cut short in that way must leave no result
   */
  public Ending run(Job job, Consumer<Reply> listener) {
    try {
      places.acquire();
      try {
        Ending first = attempt(idle.poll(), job, listener);
        return first instanceof Ending.Died ? attempt(null, job, listener) : first;
      } finally {
        places.release();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** Ends every worker, and removes its folder. */
  @Override
  public void close() {
    if (!closed) {
      stopAll();
      try {
        Runtime.getRuntime().removeShutdownHook(onExit);
      } catch (IllegalStateException e) {
        // The JVM is already on its way out, and the hook has nothing left to do.
      }
    }
  }

  private Ending attempt(@Nullable Worker warm, Job job, Consumer<Reply> listener)
      throws InterruptedException {
    Worker worker;
    try {
      worker = warm == null ? start() : warm;
    } catch (IOException e) {
      return new Ending.Died(e.toString());
    }
    try {
      Ending ending = worker.run(job, listener);
      requireOpen();
      return ending;
    } finally {
      if (worker.isReusable()) {
        idle.push(worker);
      } else {
        worker.close();
        all.remove(worker);
      }
    }
  }

  private synchronized Worker start() throws IOException {
    requireOpen();
    Worker worker = new Worker(sandbox, backstop);
    all.add(worker);
    return worker;
  }

  private synchronized void stopAll() {
    closed = true;
    all.forEach(Worker::close);
  }

  private void requireOpen() {
    if (closed) {
      throw new CancellationException();
    }
  }
}
