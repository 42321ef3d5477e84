package org.syncgrade.engine.library;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.InterruptCheck;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Waiting;

/** Stands for its namesake. All phasers of a tree order memory through its root. */
public class Phaser {
  private static final int MOST_PARTIES = 0xFFFF;

  /** What the phasers of one tree share. */
  private static final class Tree {

    /** Stands for the phase in waits, so that they are hashed even if its number is not. */
    Round round = new Round();

    int phase;
    boolean terminated;

    /** Whether a thread is in {@code onAdvance}. */
    boolean advancing;
  }

  private static final class Round {
    boolean over;
  }

  private final @Nullable Phaser parent;
  private final Phaser root;
  private final Tree tree;
  private int parties;
  private int arrived;

  /** The round in which those arrived. */
  private Round counted;

  public Phaser() {
    this(null, 0);
  }

  public Phaser(int parties) {
    this(null, parties);
  }

  public Phaser(@Nullable Phaser parent) {
    this(parent, 0);
  }

  public Phaser(@Nullable Phaser parent, int parties) {
    if (parties < 0 || parties > MOST_PARTIES) {
      throw new IllegalArgumentException("Illegal number of parties");
    }
    this.parent = parent;
    root = parent == null ? this : parent.root;
    tree = parent == null ? new Tree() : parent.tree;
    // A step in a constructor is a cut-off, so it is taken only where it can matter.
    if (parent != null
        && parties > 0
        && !(Steps.isAlone() && !tree.terminated && parent.admits(1))) {
      parent.add("register", 1);
    }
    this.parties = parties;
    counted = tree.round;
  }

  public int register() {
    return add("register", 1);
  }

  public int bulkRegister(int count) {
    if (count < 0) {
      throw new IllegalArgumentException();
    }
    return count == 0 ? getPhase() : add("bulkRegister", count);
  }

  public int arrive() {
    Steps.publish(this, "arrive");
    return countArrival(false);
  }

  public int arriveAndDeregister() {
    Steps.publish(this, "arriveAndDeregister");
    return countArrival(true);
  }

  public int arriveAndAwaitAdvance() {
    Steps.publish(this, "arriveAndAwaitAdvance");
    Round mine = tree.round;
    int arrivedAt = countArrival(false);
    if (arrivedAt >= 0 && !mine.over) {
      Steps.readOnce(this, "", Waiting.SIGNAL, () -> mine.over);
      return seenPhase();
    }
    // As in the JDK, the last to arrive is not told that its own onAdvance has ended the phaser.
    return tree.phase == arrivedAt || arrivedAt < 0 ? phase() : tree.phase;
  }

  public int awaitAdvance(int phase) {
    if (phase < 0) {
      return phase;
    }
    Round mine = roundOf(phase, "awaitAdvance");
    if (mine != null) {
      Steps.readOnce(this, "", Waiting.SIGNAL, () -> mine.over);
    }
    return seenPhase();
  }

  public int awaitAdvanceInterruptibly(int phase) throws InterruptedException {
    if (phase < 0) {
      return phase;
    }
    advances(phase, Steps.UNTIMED);
    return seenPhase();
  }

  public int awaitAdvanceInterruptibly(int phase, long time, TimeUnit unit)
      throws InterruptedException, TimeoutException {
    if (phase >= 0 && !advances(phase, Steps.timeout(time, unit))) {
      throw new TimeoutException();
    }
    return phase < 0 ? phase : seenPhase();
  }

  public void forceTermination() {
    Steps.publish(this, "forceTermination");
    Steps.order(root, Access.RELEASE);
    tree.terminated = true;
    tree.round.over = true;
  }

  public final int getPhase() {
    look("getPhase");
    return Steps.show(phase());
  }

  public int getRegisteredParties() {
    look("getRegisteredParties");
    return Steps.show(parties);
  }

  public int getArrivedParties() {
    look("getArrivedParties");
    return Steps.show(arrived());
  }

  public int getUnarrivedParties() {
    look("getUnarrivedParties");
    return Steps.show(parties - arrived());
  }

  public boolean isTerminated() {
    look("isTerminated");
    return Steps.show(tree.terminated);
  }

  public @Nullable Phaser getParent() {
    return parent;
  }

  public Phaser getRoot() {
    return root;
  }

  protected boolean onAdvance(int phase, int registeredParties) {
    return registeredParties == 0;
  }

  @Override
  public String toString() {
    return "%s[phase = %s parties = %s arrived = %s]"
        .formatted(super.toString(), phase(), parties, arrived());
  }

  private int phase() {
    return tree.terminated ? tree.phase | Integer.MIN_VALUE : tree.phase;
  }

  private int arrived() {
    return counted == tree.round ? arrived : 0;
  }

  private int seenPhase() {
    Steps.order(root, Access.ACQUIRE);
    return phase();
  }

  private void look(String method) {
    Steps.read(this, method);
    Steps.order(root, Access.ACQUIRE);
  }

  /** Returns the round to wait out, or null if the phaser is not in this phase. */
  private @Nullable Round roundOf(int phase, String method) {
    look(method);
    return !tree.terminated && tree.phase == phase ? tree.round : null;
  }

  private boolean advances(int phase, long timeout) throws InterruptedException {
    Round mine = roundOf(phase, "awaitAdvanceInterruptibly");
    return mine == null
        || Steps.updateWhen(
            this, "", Waiting.SIGNAL, timeout, InterruptCheck.WHEN_WAITING, () -> mine.over);
  }

  /** Registers parties. Once all that it has have arrived, they must wait for the next phase. */
  private int add(String method, int count) {
    Steps.update(this, method);
    if (count > MOST_PARTIES - parties) {
      throw new IllegalStateException("Attempt to register more than 65535 parties for " + this);
    }
    while (!tree.terminated && !admits(count)) {
      Round mine = tree.round;
      Steps.readOnce(this, "", Waiting.SIGNAL, () -> mine.over);
    }
    Steps.order(root, Access.UPDATE);
    return phase();
  }

  /** A child that gets its first parties becomes one party of its parent. */
  private boolean admits(int count) {
    boolean open =
        parties > 0 ? arrived() < parties : parent == null ? !tree.advancing : parent.admits(1);
    parties += open ? count : 0;
    return open;
  }

  /** Returns the phase of the arrival. */
  private int countArrival(boolean leaves) {
    if (tree.terminated) {
      return seenPhase();
    } else if (arrived() == parties) {
      throw new IllegalStateException("Attempted arrival of unregistered party for " + this);
    }
    Steps.order(root, Access.RELEASE);
    int arrivedAt = tree.phase;
    parties -= leaves ? 1 : 0;
    arrived = arrived() + (leaves ? 0 : 1);
    counted = tree.round;
    if (arrived < parties) {
      return arrivedAt;
    } else if (parent != null) {
      return parent.countArrival(parties == 0);
    }
    advance();
    return arrivedAt;
  }

  private void advance() {
    Steps.order(this, Access.ACQUIRE);
    tree.advancing = true;
    boolean ends = onAdvance(tree.phase, parties);
    tree.advancing = false;
    Steps.order(this, Access.RELEASE);
    if (!tree.terminated) {
      tree.terminated = ends;
      tree.phase = (tree.phase + 1) & Integer.MAX_VALUE;
      tree.round.over = true;
      tree.round = ends ? tree.round : new Round();
    }
  }
}
