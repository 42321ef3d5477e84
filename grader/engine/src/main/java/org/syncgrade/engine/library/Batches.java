package org.syncgrade.engine.library;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.ForkJoinSupport;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.CutOff;

/**
 * Runs the stateless operations of a parallel stream. The calling thread takes a round of elements
 * and cuts it into batches, which it and some forked helpers claim in order. Nothing orders one
 * batch with another, so their lambdas race if they share anything. Results keep their order.
 */
final class Batches extends Cursor {
  /** As many as the JDK makes on four cores. */
  private static final int MOST_BATCHES = 16;

  private static final int LARGEST_ROUND = 1 << 17;

  /** A stream that can end early may be endless, so its rounds start small and grow. */
  private static final int FIRST_ROUND = 16;

  private final Cursor upstream;
  private final List<Operator> operators;
  private final Demand demand;
  private final Deque<Cursor> results = new ArrayDeque<>();
  private List<Cursor> round = List.of();
  private int roundSize;
  private int claimed;
  private long produced;
  private boolean exhausted;
  private @Nullable Throwable failure;

  /**
   * What the operations further down will ask for.
   *
   * @param most how many elements they take at most
   * @param endsEarly whether they may stop before the last
   * @param anyOrder whether Java leaves the order of the elements open
   */
  record Demand(long most, boolean endsEarly, boolean anyOrder) {}

  Batches(Cursor upstream, List<Operator> operators, Demand demand) {
    this.upstream = upstream;
    this.operators = operators;
    this.demand = demand;
    roundSize = demand.endsEarly ? FIRST_ROUND : LARGEST_ROUND;
  }

  @Override
  boolean advance() {
    while (!results.isEmpty() || !exhausted) {
      Cursor first = results.peekFirst();
      if (first == null) {
        runRound();
      } else if (first.advance()) {
        return give(first.value);
      } else {
        results.removeFirst();
      }
    }
    return false;
  }

  private void runRound() {
    int elements = cut();
    claimed = 0;
    int others = WorkQueue.ofCaller().pool.parallelism - (ForkJoinTask.inForkJoinPool() ? 1 : 0);
    if (others > 0 && elements > Math.min(others + 1, MOST_BATCHES - 1)) {
      Steps.cutOff(CutOff.SPLIT);
    }
    Deque<Helper> helpers = new ArrayDeque<>();
    while (helpers.size() < Math.min(others, round.size() - 1) && hasUnclaimed()) {
      helpers.push(new Helper());
      helpers.element().forkAs("");
    }
    work();
    while (!helpers.isEmpty()) {
      helpers.pop().joinAs("");
    }
    if (failure != null) {
      throw ForkJoinTask.<RuntimeException>rethrow(failure);
    }
    exhausted |= claimed < round.size();
    results.addAll(round.subList(0, claimed));
    round = List.of();
    if (demand.anyOrder && produced > 1 && Steps.choose(2) == 1) {
      List<Cursor> inOrder = new ArrayList<>(results);
      results.clear();
      inOrder.forEach(results::addFirst);
    }
  }

  /** Makes the batches of the next round, and returns how many it could have made. */
  private int cut() {
    if (!demand.endsEarly && upstream instanceof StreamSource own && own.splitsItself()) {
      round = own.split(MOST_BATCHES);
      exhausted = true;
      return round.size();
    }
    List<@Nullable Object> elements = upstream.take(roundSize);
    int size = elements.size();
    exhausted = size < roundSize;
    roundSize = Math.min(4 * roundSize, LARGEST_ROUND);
    int count = Math.min(size, MOST_BATCHES);
    round = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      round.add(
          new OfList(new ArrayList<>(elements.subList(size * i / count, size * (i + 1) / count))));
    }
    return size;
  }

  /** Where any element will do, it goes on to a second, so that there is a choice. */
  private boolean hasUnclaimed() {
    return claimed < round.size()
        && failure == null
        && (produced < demand.most || (demand.anyOrder && produced == demand.most));
  }

  private void work() {
    while (hasUnclaimed()) {
      Steps.read(this, "");
      if (hasUnclaimed()) {
        run(claimed++);
      }
    }
  }

  /** Puts a batch's results in its place. */
  private void run(int batch) {
    Cursor cursor = round.get(batch);
    for (Operator operator : operators) {
      cursor = operator.on(cursor);
    }
    try {
      List<@Nullable Object> given = cursor.take(demand.most);
      produced += given.size();
      round.set(batch, new OfList(given));
    } catch (Throwable thrown) {
      failure = failure == null ? ForkJoinSupport.rethrown(thrown) : failure;
    }
  }

  private final class Helper extends RecursiveAction {
    @Override
    protected void compute() {
      work();
    }
  }
}
