package org.syncgrade.engine.audit;

import java.util.Objects;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.jdk.JdkTable;

/** What a program gains by a use of something that it did not write. */
public enum Capability {
  /** No synchronization, and no reach outside the program. */
  FREE,
  /** A plain read or write of an atomic variable. */
  LOAD,
  /** {@code getAndSet}. */
  SWAP,
  /** The {@code compareAndSet} family. */
  CAS,
  /** Any other atomic update. */
  ATOMIC,
  /** Making an atomic field updater. */
  FIELD_UPDATER,
  PARK,
  MONITOR,
  SEMAPHORE,
  BINARY_SEMAPHORE,
  MESSAGE_QUEUE,
  CPU,
  TASK,
  /** A collection that is safe for threads and never makes one wait. */
  CONCURRENT_COLLECTION,
  /** Ready-made synchronization that the engine does not model. */
  UNMODELLED,
  /** Starting, joining or watching threads. */
  THREADS,
  /** Files and properties, which only a whole program has, and only in memory. */
  ENVIRONMENT,
  /** Whatever is not on the allow-list. Code that has it must never run. */
  OUTSIDE;

  /** Tells whether the engine can run a solution that has this capability. */
  public boolean modelled() {
    return this != UNMODELLED && this != THREADS && this != ENVIRONMENT && this != OUTSIDE;
  }

  /** Returns what a member gives, under the class that declares it. */
  public static Capability of(Member declared, Hierarchy hierarchy) {
    String entry = JdkTable.USE.of(declared);
    return entry == null ? ofClass(declared.owner(), hierarchy) : valueOf(entry);
  }

  /** Tells whether the table names any member of a class, or allows the class as a whole. */
  static boolean isListed(String type, Hierarchy hierarchy) {
    return ofClass(type, hierarchy) != OUTSIDE
        || JdkTable.USE.entries().keySet().stream().anyMatch(entry -> entry.startsWith(type + "#"));
  }

  private static Capability ofClass(String type, Hierarchy hierarchy) {
    if (type.startsWith("java/") && hierarchy.isSubtype(type, "java/lang/Throwable")) {
      return FREE;
    }
    return valueOf(Objects.requireNonNullElse(JdkTable.USE.ofClass(type), "OUTSIDE"));
  }
}
