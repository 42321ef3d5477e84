package org.syncgrade.api;

/** A shop with one barber, and some chairs for customers who wait. */
public interface BarberShop {
  /** Returns false at once if no chair is free. Otherwise waits to be called, and returns true. */
  boolean visit() throws InterruptedException;

  /** The barber sleeps until a customer waits, and then calls one, whose chair becomes free. */
  void callNext() throws InterruptedException;
}
