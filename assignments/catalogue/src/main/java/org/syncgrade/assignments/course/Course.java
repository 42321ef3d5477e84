package org.syncgrade.assignments.course;

import static org.syncgrade.checks.ApiGroup.ATOMICS;
import static org.syncgrade.checks.ApiGroup.BINARY_SEMAPHORE;
import static org.syncgrade.checks.ApiGroup.CAS;
import static org.syncgrade.checks.ApiGroup.CPU;
import static org.syncgrade.checks.ApiGroup.LOADS;
import static org.syncgrade.checks.ApiGroup.MESSAGE_QUEUE;
import static org.syncgrade.checks.ApiGroup.MONITOR;
import static org.syncgrade.checks.ApiGroup.PARK;
import static org.syncgrade.checks.ApiGroup.SEMAPHORES;
import static org.syncgrade.checks.ApiGroup.SWAP;
import static org.syncgrade.checks.ApiGroup.TASK;
import static org.syncgrade.checks.Criterion.BOUNDED_WAITING;
import static org.syncgrade.checks.Criterion.NO_BUSY_WAIT;
import static org.syncgrade.checks.Criterion.STARVATION_FREE;

import java.util.List;
import java.util.stream.Stream;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Catalogue;

/** The catalogue: one row for each assignment. */
public final class Course implements Catalogue {
  /** For {@link java.util.ServiceLoader}. */
  public Course() {}

  @Override
  public List<Assignment<?>> assignments() {
    return Stream.of(locks(), semaphores(), monitorsAndMessages(), classicProblems())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Assignment<?>> locks() {
    return List.of(
        CounterChecks.counter("counter").mayUse(MONITOR, SEMAPHORES, ATOMICS),
        BufferChecks.oneToOne("spin-buffer").mayUse(LOADS),
        LockChecks.forTwo("peterson").mayUse(LOADS).judgedOn(BOUNDED_WAITING, STARVATION_FREE),
        LockChecks.forTwo("dekker").mayUse(LOADS).judgedOn(STARVATION_FREE),
        LockChecks.forN("bakery").mayUse(LOADS).judgedOn(BOUNDED_WAITING, STARVATION_FREE),
        InterruptLockChecks.lock("interrupt-lock").mayUse(CPU),
        LockChecks.forAny("tas-lock").mayUse(SWAP),
        LockChecks.forAny("swap-lock").mayUse(SWAP),
        LockChecks.forAny("cas-lock").mayUse(CAS),
        LockChecks.forN("bounded-tas-lock").mayUse(SWAP).judgedOn(BOUNDED_WAITING, STARVATION_FREE),
        LockChecks.forN("bounded-cas-lock").mayUse(CAS).judgedOn(BOUNDED_WAITING, STARVATION_FREE),
        LockChecks.mutex("mutex").mayUse(ATOMICS, PARK));
  }

  private static List<Assignment<?>> semaphores() {
    return List.of(
        SemaphoreChecks.counting("spin-semaphore").mayUse(ATOMICS),
        SemaphoreChecks.queueing("semaphore").mayUse(MONITOR, ATOMICS, PARK),
        SemaphoreChecks.queueing("kernel-semaphore").mayUse(TASK, CPU),
        SemaphoreChecks.binary("binary-semaphore").mayUse(MONITOR, ATOMICS, PARK),
        SemaphoreChecks.counting("counting-from-binary")
            .mayUse(BINARY_SEMAPHORE)
            .judgedOn(NO_BUSY_WAIT),
        AndSemaphoreChecks.and("and-semaphore").mayUse(MONITOR),
        SemaphoreSetChecks.set("semaphore-set").mayUse(MONITOR));
  }

  private static List<Assignment<?>> monitorsAndMessages() {
    return List.of(
        MonitorChecks.mesa("mesa-monitor").mayUse(SEMAPHORES),
        MonitorChecks.hoare("hoare-monitor").mayUse(SEMAPHORES),
        InheritanceChecks.mutex("priority-inheritance").mayUse(TASK, CPU),
        MailboxChecks.mailbox("mailbox").mayUse(MONITOR, SEMAPHORES),
        RendezvousChecks.channel("rendezvous").mayUse(MONITOR, SEMAPHORES),
        PostOfficeChecks.postOffice("direct-messaging").mayUse(MONITOR, SEMAPHORES),
        LockChecks.mutex("mailbox-mutex").mayUse(MESSAGE_QUEUE),
        BufferChecks.manyToMany("mailbox-buffer").mayUse(MESSAGE_QUEUE));
  }

  private static List<Assignment<?>> classicProblems() {
    return List.of(
        BufferChecks.singleSlot("single-buffer").mayUse(SEMAPHORES),
        BufferChecks.manyToMany("bounded-buffer-semaphore").mayUse(SEMAPHORES),
        BufferChecks.manyToMany("bounded-buffer-monitor").mayUse(MONITOR),
        PrecedenceChecks.graph("precedence-graph").mayUse(SEMAPHORES),
        ResourcePairChecks.pairs("lock-ordering").mayUse(SEMAPHORES),
        ReadersWritersChecks.readersFirst("readers-preference").mayUse(MONITOR, SEMAPHORES),
        ReadersWritersChecks.writersFirst("writers-preference").mayUse(MONITOR, SEMAPHORES),
        ReadersWritersChecks.inOrder("readers-writers-fair")
            .mayUse(MONITOR, SEMAPHORES)
            .judgedOn(STARVATION_FREE),
        DiningChecks.table("dining-philosophers").mayUse(MONITOR, SEMAPHORES),
        DiningChecks.table("dining-philosophers-fair")
            .mayUse(MONITOR, SEMAPHORES)
            .judgedOn(STARVATION_FREE));
  }
}
