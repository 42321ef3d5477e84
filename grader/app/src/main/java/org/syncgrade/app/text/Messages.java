package org.syncgrade.app.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.syncgrade.checks.Sentence;
import org.syncgrade.engine.trace.Message;

/** Renders messages in one language. Safe to share between threads. */
public final class Messages {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d{1,2})}");
  private static final Map<String, Properties> BUNDLES = new ConcurrentHashMap<>();

  private final Language language;

  private final Map<String, Message> added;

  private final UnaryOperator<Message> rewording;

  private Messages(
      Language language, Map<String, Message> added, UnaryOperator<Message> rewording) {
    this.language = language;
    this.added = added;
    this.rewording = rewording;
  }

  /** Returns the renderer for this language. */
  public static Messages in(Language language) {
    return new Messages(language, Map.of(), UnaryOperator.identity());
  }

  /** Returns one message that says these in turn, in either language. */
  public static Message joined(List<Message> sentences) {
    return sentences.size() == 1
        ? sentences.get(0)
        : new Sentence(
                String.join(" ", sentences.stream().map(in(Language.EN)::text).toList()),
                String.join("", sentences.stream().map(in(Language.ZH)::text).toList()))
            .with();
  }

  /** Returns a renderer that shows these messages for their keys, such as a course's own titles. */
  public Messages with(Map<String, Message> entries) {
    return new Messages(language, entries, rewording);
  }

  /** Returns a renderer that passes each message through this change first. */
  public Messages rewording(UnaryOperator<Message> change) {
    return new Messages(language, added, change);
  }

  /** Returns the language that this renders in. */
  public Language language() {
    return language;
  }

  /** Renders the message with this key and arguments. */
  public String text(String key, Object... args) {
    return text(Message.of(key, args));
  }

  /**
   * Renders a message. One from a later release, with no entry here, shows as key and arguments.
   */
  public String text(Message message) {
    Message meant = rewording.apply(added.getOrDefault(message.key(), message));
    String key = meant.key();
    List<String> args = meant.args();
    if (key.startsWith(Sentence.KEY) && args.size() == 2) {
      return args.get(language == Language.EN ? 0 : 1);
    }
    String template = bundle(key).getProperty(key);
    if (template == null) {
      return args.isEmpty() ? key : key + " " + args;
    }
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(
            placeholder -> {
              int index = Integer.parseInt(placeholder.group(1));
              return Matcher.quoteReplacement(
                  index < args.size() ? args.get(index) : placeholder.group());
            });
  }

  /** Tells whether the bundles have an entry for this key. */
  public boolean has(String key) {
    return added.containsKey(key) || bundle(key).containsKey(key);
  }

  private Properties bundle(String key) {
    String name = key.substring(0, Math.max(0, key.indexOf('.')));
    return BUNDLES.computeIfAbsent(name + "_" + language.id(), Messages::load);
  }

  private static Properties load(String name) {
    Properties bundle = new Properties();
    String resource = "/org/syncgrade/messages/" + name + ".properties";
    try (InputStream in = Messages.class.getResourceAsStream(resource)) {
      if (in != null) {
        bundle.load(new InputStreamReader(in, UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bundle;
  }
}
