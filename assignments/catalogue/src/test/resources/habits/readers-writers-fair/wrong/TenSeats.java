// loses: concurrency
// A reader takes one of ten seats, so the eleventh waits although nobody writes.

import java.util.concurrent.Semaphore;
import org.syncgrade.api.ReadersWriters;

public class TenSeats implements ReadersWriters {
  private static final int SEATS = 10;
  private final Semaphore seats = new Semaphore(SEATS, true);

  public void startRead() throws InterruptedException { seats.acquire(); }

  public void endRead() { seats.release(); }

  public void startWrite() throws InterruptedException { seats.acquire(SEATS); }

  public void endWrite() { seats.release(SEATS); }
}
