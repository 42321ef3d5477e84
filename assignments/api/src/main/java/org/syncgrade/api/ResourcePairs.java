package org.syncgrade.api;

/** Numbered resources that threads take two at a time. */
public interface ResourcePairs {
  /** Waits until the caller holds both resources, which differ. */
  void acquireBoth(int a, int b) throws InterruptedException;

  /** Gives back both resources. */
  void releaseBoth(int a, int b) throws InterruptedException;
}
