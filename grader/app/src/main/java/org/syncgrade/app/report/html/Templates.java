package org.syncgrade.app.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheFactory;
import com.github.mustachejava.reflect.Guard;
import com.github.mustachejava.reflect.MissingWrapper;
import com.github.mustachejava.reflect.ReflectionObjectHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.AbstractMap;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.app.text.Sha256;

/**
 * Fills in the Mustache templates of this package. They escape every value; only the style sheet
 * and the script go in as they are, and the page's policy lets no other script run.
 */
final class Templates {
  private static final MustacheFactory FACTORY = factory();
  private static final String STYLE = resource("page.css") + resource("player.css");
  private static final String SCRIPT = resource("player.js") + resource("table.js");
  private static final String SCRIPT_HASH = Base64.getEncoder().encodeToString(Sha256.of(SCRIPT));

  /** What every page has. {@code {{t.next}}} is the message {@code html.next}. */
  record Frame(
      String lang, Map<String, String> t, String style, String script, String scriptHash) {}

  private Templates() {}

  static String render(String template, Object view, Messages messages) {
    String lang = messages.language() == Language.ZH ? "zh-CN" : "en";
    Frame frame = new Frame(lang, new Labels(messages), STYLE, SCRIPT, SCRIPT_HASH);
    StringWriter page = new StringWriter();
    FACTORY.compile(template + ".mustache").execute(page, new Object[] {frame, view});
    return page.toString();
  }

  private static MustacheFactory factory() {
    DefaultMustacheFactory factory = new DefaultMustacheFactory("org/syncgrade/app/report/html");
    factory.setObjectHandler(
        new ReflectionObjectHandler() {
          @Override
          protected MissingWrapper createMissingWrapper(String name, List<Guard> guards) {
            throw new IllegalStateException("The template names nothing: " + name);
          }
        });
    return factory;
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Templates.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Labels extends AbstractMap<String, String> {
    private final Messages messages;

    Labels(Messages messages) {
      this.messages = messages;
    }

    @Override
    public boolean containsKey(Object name) {
      return messages.has("html." + name);
    }

    @Override
    public String get(Object name) {
      return messages.text("html." + name);
    }

    @Override
    public Set<Map.Entry<String, String>> entrySet() {
      return Set.of();
    }
  }
}
