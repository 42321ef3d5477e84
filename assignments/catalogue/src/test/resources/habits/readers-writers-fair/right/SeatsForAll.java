// A reader takes one seat and a writer all of them. There are more seats than threads can be.

import java.util.concurrent.Semaphore;
import org.syncgrade.api.ReadersWriters;

public class SeatsForAll implements ReadersWriters {
  private static final int SEATS = Integer.MAX_VALUE;
  private final Semaphore seats = new Semaphore(SEATS, true);

  public void startRead() throws InterruptedException { seats.acquire(); }

  public void endRead() { seats.release(); }

  public void startWrite() throws InterruptedException { seats.acquire(SEATS); }

  public void endWrite() { seats.release(SEATS); }
}
