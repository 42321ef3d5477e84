package org.syncgrade.judge.program;

import java.util.List;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.ThreadState;
import org.syncgrade.engine.trace.TraceStep;

/** What the signals in a deadlock's trace suggest. */
final class SignalHints {
  private SignalHints() {}

  static List<Message> of(List<TraceStep> trace) {
    List<ThreadState> threads = trace.isEmpty() ? List.of() : trace.get(trace.size() - 1).threads();
    for (ThreadState thread : threads) {
      List<TraceStep> own = trace.stream().filter(s -> s.thread().equals(thread.thread())).toList();
      // Its last line says that it stays blocked.
      if (own.size() < 3 || !is(own.get(own.size() - 2), "trace.wait", thread.awaits())) {
        continue;
      }
      boolean looked = !own.get(own.size() - 3).what().key().equals("trace.lock");
      long waiters = threads.stream().filter(t -> t.awaits().equals(thread.awaits())).count();
      for (TraceStep step : trace) {
        List<String> words = step.what().args();
        if (waiters > 1
            && is(step, "trace.signal", thread.awaits())
            && words.get(1).equals("notify")) {
          return List.of(Message.of("hint.notify-one"));
        } else if (!looked && is(step, "trace.signal.unheard", thread.awaits())) {
          return List.of(Message.of("hint.unheard", words.get(1), step.line()));
        }
      }
    }
    return List.of();
  }

  private static boolean is(TraceStep step, String key, String object) {
    return step.what().key().equals(key) && step.what().args().get(0).equals(object);
  }
}
