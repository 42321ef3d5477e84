package org.syncgrade.judge.checker;

import java.util.Optional;
import java.util.Set;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.Semantics;

/**
 * Something to search: a scenario on a solution, or a program's {@code main}.
 *
 * @param <R> one execution of it
 */
public interface Target<R extends Run> {
  /** Returns what tells it from the other targets of the same code, in a witness. */
  String id();

  /** Returns the code. */
  Program program();

  /** Returns what the searches so far have learnt of the code. */
  LearntFacts facts();

  /** Begins an execution. It may be over already. */
  R start(LearntFacts facts, Semantics semantics, Run.Sink sink);

  /** Returns the criteria that a breach of a property may cost, if any. */
  Set<Criterion> criteriaOf(Property property);

  /** Returns for how many ticks of a fair run threads must stay stuck before it is charged. */
  int patience(Criterion criterion, boolean provedByGraph);

  /** Returns what a violation has in common with the same fault in another execution. */
  default String identityOf(Violation violation) {
    return "";
  }

  /** Tells whether a waiter at any of these sites has yet to be kept waiting. It is asked once. */
  default boolean outlasts(Set<Integer> sites) {
    return false;
  }

  /** Replays a counterexample, and writes down its violation if that shows. */
  Optional<Explanation> explain(Counterexample counterexample);
}
