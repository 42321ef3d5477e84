package org.syncgrade.app.text;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A language that feedback comes in. */
public enum Language {
  EN,
  ZH;

  /** Returns the name in {@code --lang} and in the bundles' file names. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the language of the user's locale. */
  public static Language ofLocale() {
    return ofLocale(System.getenv(), Locale.getDefault());
  }

  /** The variables come first, because the JVM ignores a locale that is not installed. */
  static Language ofLocale(Map<String, String> environment, Locale fallback) {
    String name =
        Stream.of("LC_ALL", "LC_MESSAGES", "LANG")
            .map(variable -> environment.getOrDefault(variable, ""))
            .filter(value -> !value.isEmpty())
            .findFirst()
            .orElse("");
    return name.startsWith("zh") || fallback.getLanguage().equals("zh") ? ZH : EN;
  }
}
