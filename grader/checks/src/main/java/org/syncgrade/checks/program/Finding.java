package org.syncgrade.checks.program;

import java.util.List;
import org.syncgrade.checks.verdict.Witness;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;

/** A fault of a whole program, which has been seen twice: when found, and when replayed. */
public record Finding(
    FindingKind kind,
    Message message,
    List<Message> hints,
    List<TraceStep> trace,
    Witness witness) {}
