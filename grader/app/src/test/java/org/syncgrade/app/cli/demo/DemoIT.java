package org.syncgrade.app.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.cli.Exit;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;

class DemoIT {
  @TempDir Path folder;

  static List<String> names() throws IOException {
    return Demo.all().stream().map(Demo::name).toList();
  }

  @ParameterizedTest
  @MethodSource("names")
  void aDemonstrationIsShownFailingAndExplained(String name) throws Exception {
    Syncgrade.Run run = new Syncgrade(folder).run("demo", name, "--lang", "en");

    assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(Exit.OK);
    assertThat(run.out().replaceAll("\\s+", " "))
        .containsSubsequence(
            "public class",
            "What goes wrong (" + Demo.named(name).criterion().id() + ")",
            Messages.in(Language.EN).text("demo." + name + ".why"))
        .doesNotContain("demo.");
  }

  @Test
  void withNoNameAllTwentyAreListed() throws Exception {
    Syncgrade.Run run = new Syncgrade(folder).run("demo", "--lang", "zh");

    assertThat(run.exit()).isEqualTo(Exit.OK);
    assertThat(names()).hasSize(20);
    assertThat(run.out()).containsSubsequence(names()).contains("优先级反转").doesNotContain("demo.");
  }

  @Test
  void aMistypedNameGetsTheNearestOne() throws Exception {
    Syncgrade.Run run = new Syncgrade(folder).run("demo", "lost-singal");

    assertThat(run.exit()).isEqualTo(Exit.USAGE);
    assertThat(run.err()).contains("lost-signal");
  }
}
