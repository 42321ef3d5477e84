import java.util.*;
import java.time.*;

/** Every way of asking for the time gives the same one. */
public class OneVirtualClock {
  public static void main(String[] args) throws Exception {
    long before = System.currentTimeMillis();
    long[] times = {
      new Date().getTime(),
      new GregorianCalendar().getTimeInMillis(),
      Calendar.getInstance(Locale.US).getTimeInMillis(),
      Clock.systemUTC().millis(),
      InstantSource.system().millis(),
      OffsetDateTime.now().toInstant().toEpochMilli(),
      ZonedDateTime.now(ZoneId.of("Asia/Shanghai")).toInstant().toEpochMilli()
    };
    long after = System.currentTimeMillis();
    for (long time : times) assert before <= time && time <= after;
    assert UUID.randomUUID().version() == 4;
  }
}
