package org.syncgrade.engine.library;

/** {@code Future.State}, which is newer than the engine, is linked in place of this. */
public enum FutureState {
  RUNNING,
  SUCCESS,
  FAILED,
  CANCELLED
}
