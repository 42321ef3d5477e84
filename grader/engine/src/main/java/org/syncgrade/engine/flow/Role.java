package org.syncgrade.engine.flow;

import java.util.List;
import java.util.Objects;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.jdk.JdkTable;

/** What a call of a ready method does with its operands, as the {@link JdkTable} says. */
enum Role {
  /** Its result follows from its operands, and it has no other effect. */
  FUNCTION,
  /** It reads the clock or draws a random number. */
  SOURCE,
  /** Its arguments go into its receiver, and its result comes out of that. */
  UPDATE,
  /** Its argument becomes the contents of its receiver. */
  STORE,
  /** Its result is the contents of its receiver. */
  LOAD,
  /** It only shows its operands to the user. */
  OUTPUT,
  /** It is a step, whose operands decide nothing else. */
  STEP,
  /** It reads an interrupt flag. */
  INTERRUPTED,
  /** Anything. */
  UNKNOWN;

  static Role of(Member method) {
    return valueOf(
        Objects.requireNonNullElse(JdkTable.FLOW.of(method, List.of(method.owner())), "UNKNOWN"));
  }
}
