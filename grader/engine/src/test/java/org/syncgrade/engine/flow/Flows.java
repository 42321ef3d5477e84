package org.syncgrade.engine.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Each field is named for what data flow must find: it is inert, decides steps, or matters. */
final class Flows implements Runnable {
  int inertCount;
  long inertStamp;
  int inertNap;
  int inertThroughCall;
  int stepsOfLog;
  int mattersToBranch;
  int mattersThroughCall;
  int mattersThroughAlias;
  int mattersThroughAtomic;
  int mattersThroughList;
  int mattersThroughLambda;
  int mattersAsIndex;
  int mattersAsDivisor;
  int mattersToThrow;
  int mattersByControl;
  volatile boolean mattersAsFlag;

  @Override
  public void run() {
    System.out.println(++inertCount + " at " + inertStamp + twice(inertThroughCall));
    inertStamp = System.nanoTime();
    try {
      Thread.sleep(inertNap++);
    } catch (InterruptedException e) {
      return;
    }
    if (++stepsOfLog % 100 == 0) {
      System.out.println(inertCount);
    }
    int[] box = {0};
    int[] alias = box;
    alias[0] = mattersThroughAlias;
    AtomicInteger atomic = new AtomicInteger();
    atomic.addAndGet(mattersThroughAtomic);
    List<Integer> list = new ArrayList<>(List.of(mattersThroughList));
    int captured = mattersThroughLambda;
    Supplier<Integer> later = () -> captured;
    inertCount += box[mattersAsIndex] / mattersAsDivisor;
    if (mattersToThrow > 0) {
      throw new IllegalStateException();
    }
    if (mattersByControl > 0) {
      mattersAsFlag = true;
    }
    while (mattersAsFlag
        || mattersToBranch
                + half(mattersThroughCall)
                + box[0]
                + atomic.get()
                + list.get(0)
                + later.get()
            > 0) {
      Thread.onSpinWait();
    }
  }

  private static int twice(int value) {
    return 2 * value;
  }

  private static int half(int value) {
    return value >> 1;
  }
}
