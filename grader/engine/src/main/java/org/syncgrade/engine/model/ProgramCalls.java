package org.syncgrade.engine.model;

import java.io.InputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.ModelThread;

/** Stands for further JDK methods in a whole program, so that it repeats. None of them yields. */
public final class ProgramCalls {
  private ProgramCalls() {}

  public static InputStream in() {
    return Jvm.current().input();
  }

  public static void setDefaultUncaughtExceptionHandler(
      Thread.@Nullable UncaughtExceptionHandler handler) {
    Jvm.current().defaultHandler = handler;
  }

  public static void setDaemon(Thread thread, boolean daemon) {
    if (JavaThread.isLive((JavaThread) thread)) {
      throw new IllegalThreadStateException();
    }
    thread.setDaemon(daemon);
  }

  /** Stands for a call of a logger. */
  public static void logged() {
    ModelThread.current().activity.printed();
  }

  public static ZonedDateTime zonedDateTime() {
    return Instant.EPOCH.plusNanos(JdkStubs.nanoTime()).atZone(ZoneOffset.UTC);
  }

  public static LocalDateTime localDateTime() {
    return zonedDateTime().toLocalDateTime();
  }

  public static LocalDate localDate() {
    return zonedDateTime().toLocalDate();
  }

  public static LocalTime localTime() {
    return zonedDateTime().toLocalTime();
  }

  public static Calendar calendar() {
    return GregorianCalendar.from(zonedDateTime());
  }

  public static UUID randomUuid() {
    return new UUID(JdkStubs.seed(), JdkStubs.seed());
  }
}
