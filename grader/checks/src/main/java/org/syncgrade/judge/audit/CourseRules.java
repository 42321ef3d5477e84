package org.syncgrade.judge.audit;

import static org.syncgrade.checks.ApiGroup.ATOMICS;
import static org.syncgrade.checks.ApiGroup.CAS;
import static org.syncgrade.checks.ApiGroup.LOADS;
import static org.syncgrade.checks.ApiGroup.SWAP;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.syncgrade.checks.ApiGroup;
import org.syncgrade.engine.audit.Capability;
import org.syncgrade.engine.audit.Use;
import org.syncgrade.engine.code.Platform;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.request.JudgeOptions;

/**
 * What an assignment and a rubric say of the uses of one solution.
 *
 * @param uses all that the solution uses
 */
record CourseRules(JudgeOptions options, List<Use> uses) {
  /** Returns the key of the sentence that refuses a use, or nothing if it is allowed. */
  Optional<String> objection(Use use) {
    if (use.capability() == Capability.OUTSIDE) {
      return Optional.of("outside");
    }
    if (options.forbidden().stream().anyMatch(entry -> names(Entry.parse(entry), use))) {
      return Optional.of("forbidden");
    }
    if (use.capability() == Capability.FREE
        || isInAllowedGroup(use.capability())
        || options.alsoAllowed().stream().anyMatch(entry -> allows(Entry.parse(entry), use))) {
      return Optional.empty();
    }
    return Optional.of(use.capability() == Capability.THREADS ? "threads" : "borrowed");
  }

  /** An exercise on one instruction must use it, or another that the rubric puts in its place. */
  Optional<Message> missingInstruction(Set<ApiGroup> handout) {
    Set<Capability> instructions = Set.of(Capability.SWAP, Capability.CAS, Capability.ATOMIC);
    if (uses.stream().anyMatch(use -> instructions.contains(use.capability()))) {
      return Optional.empty();
    }
    return List.of(SWAP, CAS).stream()
        .filter(group -> handout.contains(group) && options.allowed().contains(group))
        .map(group -> Message.of("audit.missing." + group.id()))
        .findFirst();
  }

  private boolean isInAllowedGroup(Capability capability) {
    Set<ApiGroup> groups =
        switch (capability) {
          case LOAD -> Set.of(LOADS, SWAP, CAS, ATOMICS);
          case SWAP -> Set.of(SWAP, ATOMICS);
          case CAS -> Set.of(CAS, ATOMICS);
          case ATOMIC, FIELD_UPDATER -> Set.of(ATOMICS);
          case PARK -> Set.of(ApiGroup.PARK);
          case MONITOR -> Set.of(ApiGroup.MONITOR);
          case SEMAPHORE -> Set.of(ApiGroup.SEMAPHORES);
          case BINARY_SEMAPHORE -> Set.of(ApiGroup.BINARY_SEMAPHORE);
          case MESSAGE_QUEUE -> Set.of(ApiGroup.MESSAGE_QUEUE);
          case CPU -> Set.of(ApiGroup.CPU);
          case TASK -> Set.of(ApiGroup.TASK);
          case FREE, CONCURRENT_COLLECTION, UNMODELLED, THREADS, ENVIRONMENT, OUTSIDE -> Set.of();
        };
    return !Collections.disjoint(groups, options.allowed());
  }

  /** To allow a member is to allow making an object to call it on. */
  private boolean allows(Entry entry, Use use) {
    return names(entry, use)
        || (use.member().equals(Use.CONSTRUCTOR) && entry.type().equals(use.type()))
        || (entry.member().isEmpty() && mayBeCalledThrough(entry, use));
  }

  private boolean names(Entry entry, Use use) {
    if (entry.member().isEmpty()) {
      return entry.type().equals(use.text()) || entry.covers(use.type());
    }
    return entry.member().equals(use.member())
        && (Platform.isSubtype(use.type(), entry.type()) || mayBeCalledThrough(entry, use));
  }

  /** {@code Lock.tryLock} is {@code ReentrantLock.tryLock} in a solution that makes one. */
  private boolean mayBeCalledThrough(Entry entry, Use use) {
    return !use.declarer().equals("java.lang.Object")
        && Platform.isSubtype(entry.type(), use.type())
        && uses.stream()
            .anyMatch(made -> made.member().equals(Use.CONSTRUCTOR) && entry.covers(made.type()));
  }

  /** A class, or a member as {@code Class#name}, as a rubric names it. */
  private record Entry(String type, String member) {
    static Entry parse(String text) {
      int hash = text.indexOf('#');
      return hash < 0
          ? new Entry(text, "")
          : new Entry(text.substring(0, hash), text.substring(hash + 1));
    }

    boolean covers(String className) {
      return className.equals(type) || className.startsWith(type + "$");
    }
  }
}
