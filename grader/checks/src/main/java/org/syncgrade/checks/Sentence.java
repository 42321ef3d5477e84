package org.syncgrade.checks;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.syncgrade.engine.trace.Message;

/**
 * A sentence that carries its own words, in English and Chinese. Checks that have no message bundle
 * explain a fault with one.
 *
 * @param english a text in which {@code {0}}, {@code {1}} and so on stand for values
 * @param chinese the same in Simplified Chinese
 */
public record Sentence(String english, String chinese) {
  /** How the key of such a message begins. Its two arguments are the finished texts. */
  public static final String KEY = "inline.";

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d{1,2})}");

  /** Describes a sentence that is the same for every reader. */
  public Sentence(String text) {
    this(text, text);
  }

  /** Fills in the values. Messages from one sentence share a key, so reports can group them. */
  public Message with(Object... values) {
    return Message.of(
        KEY + Integer.toHexString(english.hashCode()),
        fill(english, values),
        fill(chinese, values));
  }

  private static String fill(String template, Object[] values) {
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(
            placeholder -> {
              int index = Integer.parseInt(placeholder.group(1));
              return Matcher.quoteReplacement(
                  index < values.length ? String.valueOf(values[index]) : placeholder.group());
            });
  }
}
