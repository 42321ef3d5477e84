package org.syncgrade.engine.audit;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/** Tells the calls of {@code StreamSupport} apart by their last argument, "parallel". */
public final class StreamSupportCalls {
  private static final String OWNER = "java/util/stream/StreamSupport";

  private StreamSupportCalls() {}

  /** Tells whether it is such a call, and that argument is the constant false. */
  static boolean isSequential(MethodInsnNode call) {
    return call.owner.equals(OWNER) && call.getPrevious().getOpcode() == Opcodes.ICONST_0;
  }

  /** Tells whether it is such a call, with any other argument. */
  public static boolean mayBeParallel(MethodInsnNode call) {
    return call.owner.equals(OWNER) && !isSequential(call);
  }
}
