package org.syncgrade.api;

public interface IdLock {
  void edited();
}
