package org.syncgrade.judge.program;

import java.util.List;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.verdict.Witness;

/** A fault of a whole program, which has been seen twice: when found, and when replayed. */
public record Finding(
    FindingKind kind,
    Message message,
    List<Message> hints,
    List<TraceStep> trace,
    Witness witness) {}
