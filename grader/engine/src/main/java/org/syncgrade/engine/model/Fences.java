package org.syncgrade.engine.model;

import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fence;
import org.syncgrade.engine.runtime.ModelThread;

/** Stands for the fences of {@code VarHandle}. The two weakest count as the next stronger ones. */
public final class Fences {
  private Fences() {}

  public static void fullFence() {
    pass("fullFence", Access.UPDATE);
  }

  public static void acquireFence() {
    pass("acquireFence", Access.ACQUIRE);
  }

  public static void loadLoadFence() {
    pass("loadLoadFence", Access.ACQUIRE);
  }

  public static void releaseFence() {
    pass("releaseFence", Access.RELEASE);
  }

  public static void storeStoreFence() {
    pass("storeStoreFence", Access.RELEASE);
  }

  private static void pass(String method, Access access) {
    ModelThread.current().await(new Fence(method, access));
  }
}
