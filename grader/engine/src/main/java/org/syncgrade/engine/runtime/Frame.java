package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The live variables of one student method, saved before each call that may yield.
 *
 * <p>They serve twice: in fingerprints, and to rebuild a stack that was unwound to switch threads.
 */
public final class Frame {
  static final int NO_SITE = -1;

  /** Saved primitives. Rewritten code reads and writes them. */
  public long[] numbers = new long[8];

  /** Saved references. Rewritten code reads and writes them. */
  public @Nullable Object[] references = new Object[8];

  int site;
  int callbacks;

  /** Whether a constructor or JDK frame lies somewhere below this one. */
  boolean foreign;

  /** Whether such a JDK frame holds a real lock. */
  boolean underJdkLock;

  /** Whether the JDK method that it is calling holds a real lock. */
  boolean callLocks;

  private final ModelThread thread;
  private final int depth;

  Frame(ModelThread thread, int depth) {
    this.thread = thread;
    this.depth = depth;
  }

  /** Returns the site to jump back to if the thread is being rewound, or else a negative number. */
  public int resumeAt() {
    return site;
  }

  /** Notes that the method is about to make the call at a site. */
  public void calling(int callSite) {
    site = callSite;
    thread.depth = depth + 1;
    if (!thread.rewinding) {
      callbacks = 0;
    }
  }

  /** Follows the call, and tells whether the method must return at once to unwind. */
  public boolean mustUnwind() {
    if (thread.unwinding) {
      return true;
    }
    site = NO_SITE;
    return false;
  }

  /** Counts a lap of a loop, and tells whether the thread has gone too long without yielding. */
  public boolean lapIsDue() {
    return ++thread.laps >= ModelThread.LAPS_PER_STEP;
  }

  /** Starts each exception handler, so that no handler can keep an ended execution alive. */
  public void caught() {
    if (thread.unwinding || thread.execution().isOver()) {
      throw Abort.INSTANCE;
    }
    site = NO_SITE;
    callLocks = false;
    thread.depth = depth + 1;
  }

  /** Precedes each return. */
  public void exit() {
    thread.depth = depth;
  }

  void begin(String method, int size, @Nullable Frame caller) {
    if (numbers.length < size) {
      numbers = new long[size];
      references = new Object[size];
    }
    site = NO_SITE;
    callLocks = false;
    foreign = caller != null && caller.foreign;
    underJdkLock = caller != null && caller.underJdkLock;
    if (caller != null && !caller.callsDirectly(method, thread.execution().program())) {
      caller.callbacks++;
      foreign = true;
      underJdkLock = underJdkLock || caller.holdsJdkLock(thread.execution().program());
    }
  }

  /** Tells whether the method called {@code method} was entered straight from this frame. */
  private boolean callsDirectly(String method, Program program) {
    if (site == NO_SITE) {
      return false;
    }
    Site call = program.symbols().site(site);
    if (call.linkage() != Site.Linkage.VIRTUAL) {
      return call.linkage() == Site.Linkage.DIRECT;
    }
    Object receiver = requireNonNull(references[call.receiver()]);
    Class<?> type = receiver.getClass();
    return (program.owns(type)
            && ((callbacks == 0 && call.callee().equals(method)) || type.isHidden()))
        || receiver instanceof Rewindable;
  }

  /** Tells whether the JDK method that this frame is calling calls back under a real lock. */
  private boolean holdsJdkLock(Program program) {
    Site call = site(program);
    // Only the library has no lines, and the collections inside its queues count as locked.
    return callLocks
        || (call != null
            && call.line() == 0
            && call.linkage() == Site.Linkage.VIRTUAL
            && references[call.receiver()] instanceof Collection);
  }

  @Nullable Site site(Program program) {
    return site == NO_SITE ? null : program.symbols().site(site);
  }

  /** Only live variables are saved, so a stamp among them can still be validated. */
  Speculation speculation(Symbols symbols) {
    Speculation found = Speculation.NONE;
    List<Integer> variables = symbols.site(site).numbers();
    for (int i = 0; i < variables.size(); i++) {
      if (symbols.stamps.get(variables.get(i))) {
        found = found.or(thread.execution().stamps().speculationOf(numbers[i]));
      }
    }
    return found;
  }

  void addTo(Fingerprint fingerprint, Symbols symbols) {
    fingerprint.add(site);
    if (site == NO_SITE) {
      return;
    }
    Site call = symbols.site(site);
    fingerprint.add(callbacks);
    List<Integer> ofNumbers = call.numbers();
    for (int i = 0, count = ofNumbers.size(); i < count; i++) {
      int variable = ofNumbers.get(i);
      if (fingerprint.matters(variable)) {
        fingerprint.addNumber(variable, numbers[i]);
      }
    }
    List<Integer> ofReferences = call.references();
    for (int i = 0, count = ofReferences.size(); i < count; i++) {
      fingerprint.addVariable(ofReferences.get(i), references[i]);
    }
  }
}
