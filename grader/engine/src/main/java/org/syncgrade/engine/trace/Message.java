package org.syncgrade.engine.trace;

import java.util.Arrays;
import java.util.List;

/**
 * A sentence that is not yet in any language.
 *
 * @param key its entry in the bundle {@code org/syncgrade/messages/B_LANG.properties}, where B is
 *     the key up to its first dot
 * @param args what stands in place of {@code {0}}, {@code {1}} and so on, literally
 */
public record Message(String key, List<String> args) {
  /** Creates a message whose arguments are the text of {@code args}. */
  public static Message of(String key, Object... args) {
    return new Message(key, Arrays.stream(args).map(String::valueOf).toList());
  }
}
