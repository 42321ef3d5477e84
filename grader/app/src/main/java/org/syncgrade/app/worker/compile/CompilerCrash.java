package org.syncgrade.app.worker.compile;

/** The compiler gave up without naming an error in the source. */
public final class CompilerCrash extends RuntimeException {
  private static final long serialVersionUID = 1;

  CompilerCrash(Throwable failure) {
    super(root(failure).getClass().getSimpleName(), failure);
  }

  private static Throwable root(Throwable failure) {
    return failure.getCause() == null ? failure : root(failure.getCause());
  }
}
