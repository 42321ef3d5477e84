package org.syncgrade.app.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;

/** A worker JVM: reads jobs from standard input, and ends as soon as that closes. */
final class WorkerMain {
  /** Deep enough that runaway recursion meets the step limit first, which is repeatable. */
  private static final long STACK_BYTES = 256L << 20;

  private WorkerMain() {}

  /** The arguments are the worker's private folder, and the backstop in seconds. */
  public static void main(String[] args) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    PrintStream log = System.err;
    System.setIn(InputStream.nullInputStream());
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    try {
      String password = in.readLine();
      BlockingQueue<String> jobs = new LinkedBlockingQueue<>();
      Consumer<String> lines = line -> out.print("\n" + password + line + "\n");
      Consumer<Reply> replies =
          reply -> {
            lines.accept(CpuTime.report());
            lines.accept(Wire.encode(reply));
          };
      Thread runner = new Thread(null, () -> serve(jobs, replies, log), "syncgrade", STACK_BYTES);
      runner.start();
      Thread main = Thread.currentThread();
      Duration backstop = Duration.ofSeconds(Long.parseLong(args[1]));
      new Thread(() -> watch(main, backstop, lines), "watchdog").start();
      new Thread(() -> reportCpuTime(lines), "cpu-time").start();
      // The pipe closes however the parent ends, even if it is killed outright.
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        jobs.add(line);
      }
    } finally {
      try {
        Folders.delete(Path.of(args[0]));
      } finally {
        Runtime.getRuntime().halt(0);
      }
    }
  }

  private static void watch(Thread main, Duration backstop, Consumer<String> lines) {
    while (true) {
      try {
        Watchdog.await(main, backstop)
            .ifPresent(
                stall -> {
                  lines.accept(Stall.MARK + Wire.encode(stall));
                  Runtime.getRuntime().halt(1);
                });
        return;
      } catch (OutOfMemoryError e) {
        // A solution has filled the heap, which is free again once it has been charged with that.
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  private static void reportCpuTime(Consumer<String> lines) {
    while (true) {
      try {
        Thread.sleep(CpuTime.TICK.toMillis());
        lines.accept(CpuTime.report());
      } catch (OutOfMemoryError e) {
        // The next report makes up for this one.
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  private static void serve(BlockingQueue<String> jobs, Consumer<Reply> replies, PrintStream log) {
    try {
      JobRunner runner = new JobRunner(replies);
      while (true) {
        runner.run(Wire.decode(jobs.take(), Job.class));
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      log.println(e);
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }
}
