package org.syncgrade.app.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The parent's end of one worker JVM. One thread uses it at a time; any may close it. */
final class Worker implements AutoCloseable {
  /** Caches pile up, so a worker is replaced after this many jobs. An answer takes up to three. */
  private static final int LIFETIME = 400;

  /**
   * The backstop counts CPU time, which load does not stretch. This catches a worker that uses
   * none.
   */
  private static final int WALL_CLOCK_FACTOR = 10;

  private static final Duration COMPILE_LIMIT = Duration.ofSeconds(20);

  /** Linux kills a confined worker when the thread that started it ends. This one never does. */
  private static final Executor STARTER =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "worker-starter");
            thread.setDaemon(true);
            return thread;
          });

  private final String password = UUID.randomUUID().toString();
  private final BlockingQueue<Optional<Reply>> replies = new LinkedBlockingQueue<>();
  private final Path folder;
  private final InputStream log;
  private final Process process;
  private final Writer jobs;
  private final Duration backstop;
  private volatile @Nullable Stall stall;
  private volatile Duration cpuTime = Duration.ZERO;
  private int jobsDone;
  private boolean spent;

  Worker(Sandbox sandbox, Duration backstop) throws IOException {
    this.backstop = backstop;
    folder = Launch.newFolder();
    try {
      Path logFile = Files.createFile(folder.resolve("jvm.log"));
      process = start(Launch.worker(folder, logFile, sandbox, backstop));
      log = Files.newInputStream(logFile);
    } catch (IOException e) {
      Folders.delete(folder);
      throw e;
    }
    if (sandbox.isOn()) {
      // Its own folder is in memory, so nothing is left even if the parent is killed outright.
      Folders.delete(folder);
    }
    jobs = process.outputWriter(UTF_8);
    // Sent with the first job. Lines that come back without it are noise, and are dropped.
    jobs.write(password + "\n");
    Thread reader = new Thread(this::readReplies, "worker-" + process.pid());
    reader.setDaemon(true);
    reader.start();
  }

  /** Runs a job, and hands each reply to {@code listener} on the calling thread. */
  Ending run(Job job, Consumer<Reply> listener) throws InterruptedException {
    spent = true;
    try {
      jobs.write(Wire.encode(job) + "\n");
      jobs.flush();
    } catch (IOException e) {
      return death();
    }
    Duration limit = Collections.min(List.of(COMPILE_LIMIT, backstop));
    while (true) {
      Optional<Reply> next = await(limit);
      if (next.isEmpty()) {
        Stall stalled = stall;
        if (stalled != null) {
          return new Ending.Expired(limit, stalled.why());
        }
        return process.waitFor(1, TimeUnit.SECONDS) ? death() : new Ending.Expired(limit);
      }
      if (next.get() instanceof Reply.Done done) {
        spent = done.spent() || ++jobsDone >= LIFETIME;
        return done.failure().isEmpty() ? new Ending.Finished() : new Ending.Failed(done.failure());
      }
      listener.accept(next.get());
      limit = backstop;
    }
  }

  boolean isReusable() {
    return !spent && process.isAlive();
  }

  @Override
  public void close() {
    List<ProcessHandle> confined = process.descendants().toList();
    confined.forEach(ProcessHandle::destroyForcibly);
    if (!confined.isEmpty()) {
      // Bubblewrap ends by itself once all within it is gone, which is what must be waited for.
      process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
    }
    process.destroyForcibly().onExit().join();
    try {
      log.close();
    } catch (IOException e) {
      // It was only read.
    }
    Folders.delete(folder);
  }

  private static Process start(ProcessBuilder builder) throws IOException {
    Supplier<Process> start =
        () -> {
          try {
            return builder.start();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    try {
      return CompletableFuture.supplyAsync(start, STARTER).join();
    } catch (CompletionException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Returns the next reply, or nothing once the worker has died or used up the limit. */
  private Optional<Reply> await(Duration limit) throws InterruptedException {
    Duration start = cpuTime();
    // Counted in polls, so that a laptop's sleep does not expire it.
    for (long second = 0; second < limit.toSeconds() * WALL_CLOCK_FACTOR; second++) {
      Optional<Reply> next = replies.poll(1, TimeUnit.SECONDS);
      if (next != null) {
        return next;
      }
      if (cpuTime().minus(start).compareTo(limit) > 0) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Returns what the worker last reported. */
  Duration cpuTime() {
    return cpuTime;
  }

  private void readReplies() {
    try (BufferedReader in = process.inputReader(UTF_8)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (line.startsWith(password + Stall.MARK)) {
          stall = Wire.decode(line.substring((password + Stall.MARK).length()), Stall.class);
        } else if (line.startsWith(password + CpuTime.MARK)) {
          cpuTime = CpuTime.parse(line.substring(password.length()));
        } else if (line.startsWith(password)) {
          replies.add(Optional.of(Wire.decode(line.substring(password.length()), Reply.class)));
        }
      }
    } catch (IOException | JsonParseException | NumberFormatException e) {
      // The worker was cut off in the middle of a line.
      process.destroyForcibly();
    } finally {
      replies.add(Optional.empty());
    }
  }

  private Ending death() {
    int exit = process.destroyForcibly().onExit().join().exitValue();
    String said;
    try {
      said =
          new String(log.readNBytes(1000), UTF_8)
              .lines()
              .filter(line -> !line.isBlank() && !line.toLowerCase(Locale.ROOT).contains("warning"))
              .map(line -> "; " + line)
              .collect(Collectors.joining());
    } catch (IOException e) {
      said = "";
    }
    return new Ending.Died("exit code " + exit + said);
  }
}
