import java.util.concurrent.TimeUnit;

public class DelaysAndTransfers {
  record Alarm(long due) implements java.util.concurrent.Delayed {
    @Override
    public long getDelay(TimeUnit unit) {
      return unit.convert(due - System.currentTimeMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public int compareTo(java.util.concurrent.Delayed other) {
      return Long.compare(due, ((Alarm) other).due);
    }
  }

  public static void main(String[] args) throws Exception {
    java.util.concurrent.DelayQueue<Alarm> alarms = new java.util.concurrent.DelayQueue<>();
    java.util.concurrent.TransferQueue<Alarm> rung =
        new java.util.concurrent.LinkedTransferQueue<>();
    Alarm late = new Alarm(System.currentTimeMillis() + 200);
    Alarm soon = new Alarm(late.due() - 100);
    alarms.put(late);
    alarms.add(soon);
    new Thread(
            () -> {
              try {
                assert rung.take() == soon && rung.take() == late;
              } catch (InterruptedException e) {
                throw new AssertionError(e);
              }
            })
        .start();
    for (int i = 0; i < 2; i++) {
      Alarm next = alarms.take();
      assert System.currentTimeMillis() >= next.due();
      rung.transfer(next);
    }
  }
}
