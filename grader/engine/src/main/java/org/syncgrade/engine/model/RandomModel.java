package org.syncgrade.engine.model;

import java.util.Random;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Stateful;

/** Stands for a generator that was given no seed. The search tries every value of a small range. */
@SuppressWarnings("serial") // It is never serialised.
final class RandomModel extends Random implements Stateful {
  private static final int LARGEST_RANGE = 8;

  RandomModel() {
    super(0);
  }

  @Override
  protected int next(int bits) {
    return (int) (JdkStubs.seed() >>> (Long.SIZE - bits));
  }

  @Override
  public boolean nextBoolean() {
    return nextInt(2) == 1;
  }

  @Override
  public int nextInt(int bound) {
    boolean small = bound > 0 && bound <= LARGEST_RANGE;
    return small ? ModelThread.current().execution().choose(bound) : super.nextInt(bound);
  }

  @Override
  public int nextInt(int origin, int bound) {
    boolean fits = origin < bound && bound - origin > 0;
    return fits ? origin + nextInt(bound - origin) : super.nextInt(origin, bound);
  }

  @Override
  public void addTo(Fingerprint fingerprint) {}
}
