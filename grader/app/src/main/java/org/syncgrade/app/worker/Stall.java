package org.syncgrade.app.worker;

import org.syncgrade.engine.trace.Message;

/** A worker's last words, when its {@link Watchdog} ends it. */
sealed interface Stall {
  /** Sets these lines apart from replies. */
  String MARK = "!";

  Message why();

  /** The solution is busy inside the JDK, which has no step to count. */
  record InCall(String file, int line) implements Stall {
    @Override
    public Message why() {
      return Message.of("sandbox.stalled.call", file, line);
    }
  }

  /** The compiler has done far more work than sources of that size need. */
  record InCompiler() implements Stall {
    @Override
    public Message why() {
      return Message.of("sandbox.stalled.compiler");
    }
  }
}
