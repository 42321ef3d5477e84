package 作业.一;

import org.syncgrade.api.*;

public class Layers {
  abstract static class 基类 implements IdLock {
    public void unlock(int id) {}
  }

  private static final class 锁 extends 基类 {
    public void lock(int id) {}
  }
}
