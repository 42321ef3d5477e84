import static java.lang.Thread.sleep;

import java.io.*;
import java.text.SimpleDateFormat;
import java.time.*;
import java.time.format.DateTimeFormatter;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.logging.*;
import org.syncgrade.api.Mutex;

public class Chatty implements Mutex {
  private static final Logger LOG = Logger.getLogger(Chatty.class.getName());
  private static final Scanner KEYBOARD = new Scanner(System.in);
  private final AtomicIntegerArray flags = new AtomicIntegerArray(2);
  private final AtomicInteger turn = new AtomicInteger();

  public void acquire() {
    Thread me = Thread.currentThread();
    StringBuffer line = new StringBuffer(String.format("%s %d %d", me.getName(), me.getId(), me.getPriority()));
    line.append(LocalTime.now().format(DateTimeFormatter.ISO_TIME)).append(Duration.ofNanos(System.nanoTime()));
    line.append(new SimpleDateFormat("ss").format(new Date())).append(turn).append(turn.intValue());
    LOG.log(Level.FINE, () -> line.toString());
    System.getLogger("lock").log(System.Logger.Level.DEBUG, flags.toString());
    System.out.printf("");
    flags.set(0, flags.get(flags.length() - 1));
    try {
      sleep(0);
      TimeUnit.NANOSECONDS.sleep(ThreadLocalRandom.current().nextInt(2) + new Random().nextLong(2));
      Thread.onSpinWait();
      Thread.yield();
      if (Math.random() > 2) throw new TimeoutException();
    } catch (InterruptedException | TimeoutException e) {
      e.printStackTrace();
      e.printStackTrace(new PrintWriter(new StringWriter()));
      me.interrupt();
      System.exit(1);
      Runtime.getRuntime().halt(1);
    }
  }

  public void release() {
    Collections.unmodifiableList(new LinkedList<>(Arrays.asList(1, 2))).forEach(turn::set);
  }
}
