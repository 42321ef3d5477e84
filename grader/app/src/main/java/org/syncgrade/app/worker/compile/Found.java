package org.syncgrade.app.worker.compile;

import java.util.List;
import org.syncgrade.engine.trace.Message;

/**
 * The assignments that a hand-in answers, as far as its names tell.
 *
 * @param notes the classes that could answer several, and other reasons why little was found
 */
public record Found(List<String> ids, List<Message> notes) {}
