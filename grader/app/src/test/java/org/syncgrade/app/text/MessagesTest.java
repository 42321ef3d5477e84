package org.syncgrade.app.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessagesTest {
  private static final String FOLDER = "org/syncgrade/messages";

  @Test
  void everyBundleOnTheClassPathHasTheSameKeysAndPlaceholdersInEachLanguage() throws Exception {
    Map<String, Set<String>> english = placeholdersByKey(Language.EN);
    Map<String, Set<String>> chinese = placeholdersByKey(Language.ZH);

    assertThat(english).containsKey("result.schema");
    assertThat(chinese.keySet()).hasSameElementsAs(english.keySet());
    english.forEach((key, used) -> assertThat(chinese.get(key)).as(key).isEqualTo(used));
    assertThat(english.keySet()).allMatch(Messages.in(Language.EN)::has, "is in its own bundle");
  }

  @Test
  void argumentsAreInsertedLiterally() {
    assertThat(Messages.in(Language.EN).text("result.schema", "it's $1 \\ {1}", 2, 1))
        .startsWith("it's $1 \\ {1} has schema 2,");
  }

  @Test
  void anUnknownKeyStillShowsItsArguments() {
    assertThat(Messages.in(Language.ZH).text("later.key", "T0")).isEqualTo("later.key [T0]");
  }

  @Test
  void theLocaleChoosesTheLanguageEvenIfItIsNotInstalled() {
    assertThat(Language.ofLocale(Map.of("LANG", "zh_CN.UTF-8"), Locale.US)).isEqualTo(Language.ZH);
    assertThat(Language.ofLocale(Map.of("LANG", "zh_CN", "LC_ALL", "C"), Locale.US))
        .isEqualTo(Language.EN);
    assertThat(Language.ofLocale(Map.of(), Locale.CHINA)).isEqualTo(Language.ZH);
  }

  private static Map<String, Set<String>> placeholdersByKey(Language language) throws Exception {
    Map<String, Set<String>> found = new TreeMap<>();
    for (URL url : Collections.list(MessagesTest.class.getClassLoader().getResources(FOLDER))) {
      if (url.getProtocol().equals("jar")) {
        try (FileSystem jar = FileSystems.newFileSystem(url.toURI(), Map.of())) {
          collect(jar.getPath(FOLDER), language, found);
        }
      } else {
        collect(Path.of(url.toURI()), language, found);
      }
    }
    return found;
  }

  private static void collect(Path folder, Language language, Map<String, Set<String>> found)
      throws IOException {
    Pattern placeholder = Pattern.compile("\\{\\d+}");
    try (var files = Files.newDirectoryStream(folder, "*_" + language.id() + ".properties")) {
      for (Path file : files) {
        Properties bundle = new Properties();
        bundle.load(new StringReader(Files.readString(file)));
        for (String key : bundle.stringPropertyNames()) {
          Stream<String> used =
              placeholder.matcher(bundle.getProperty(key)).results().map(match -> match.group());
          assertThat(found.put(key, used.collect(Collectors.toSet())))
              .as("a second %s", key)
              .isNull();
        }
      }
    }
  }
}
