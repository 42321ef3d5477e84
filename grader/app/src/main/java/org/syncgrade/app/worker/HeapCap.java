package org.syncgrade.app.worker;

import java.util.stream.Stream;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.verdict.Judgement;

/** Marks a verdict that rests on the worker's heap cap, and not on a count of steps. */
final class HeapCap {
  private HeapCap() {}

  static Judgement noteIn(Judgement judgement) {
    Message message = judgement.message();
    String error = OutOfMemoryError.class.getSimpleName();
    if (message == null || message.args().stream().noneMatch(text -> text.startsWith(error))) {
      return judgement;
    }
    Message note = Message.of("sandbox.heap", WorkerJvm.HEAP_MEGABYTES);
    return new Judgement(
        judgement.criterion(),
        judgement.verdict(),
        judgement.coverage(),
        message,
        Stream.concat(Stream.of(note), judgement.hints().stream()).toList(),
        judgement.trace(),
        judgement.witness());
  }
}
