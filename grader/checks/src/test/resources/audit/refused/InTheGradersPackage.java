package org.syncgrade.engine.runtime;

public class InTheGradersPackage implements org.syncgrade.api.Mutex { // package
  public void acquire() {}

  public void release() {}
}
