import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** Threads that are idle already begin to time out, and a cancelled task need not be waited for. */
public class IdleThreadsTimeOut {
  public static void main(String[] args) throws Exception {
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(1, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    pool.submit(() -> 1).get();
    pool.allowCoreThreadTimeOut(true);
    ScheduledThreadPoolExecutor alarms = new ScheduledThreadPoolExecutor(1);
    alarms.setRemoveOnCancelPolicy(true);
    Future<?> alarm = alarms.schedule(() -> {}, 1, TimeUnit.HOURS);
    alarms.shutdown();
    alarm.cancel(false);
    assert alarms.awaitTermination(1, TimeUnit.MINUTES);
  }
}
