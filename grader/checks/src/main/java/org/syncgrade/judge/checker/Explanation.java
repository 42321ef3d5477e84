package org.syncgrade.judge.checker;

import java.util.List;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;

/** A fault as the student is told it: one sentence, some hints, and the interleaving. */
public record Explanation(Message message, List<Message> hints, List<TraceStep> trace) {}
