package org.syncgrade.app.cli.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MutatorTest {
  private static String original;
  private static List<Mutant> mutants;

  @BeforeAll
  static void mutate() throws IOException {
    try (InputStream in = MutatorTest.class.getResourceAsStream("Sampler.java")) {
      original = new String(in.readAllBytes(), UTF_8);
    }
    mutants = Mutator.mutantsOf(original);
  }

  @Test
  void everyKindOfSlipIsMadeButLocalsAndConstructorStoresAreLeftAlone() {
    assertThat(mutants)
        .extracting(Mutant::name)
        .containsExactlyInAnyOrder(
            "gate: non-fair",
            "gate: one permit more",
            "gate: one permit fewer",
            "count: drop volatile",
            "await: drop synchronized",
            "await: if for while (count < 1)",
            "await: count <= 1 for count < 1",
            "post: drop synchronized",
            "post: notify for notifyAll",
            "post: drop count++",
            "post: drop notifyAll()",
            "post: swap count++ and notifyAll()",
            "post: drop gate.release()",
            "post: drop gate.release() #2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gate: non-fair                     | 2, true               | 2, false
          gate: one permit fewer             | (2,                   | ((2) - 1,
          count: drop volatile               | private volatile      | private
          await: drop synchronized           | synchronized void     | void
          await: if for while (count < 1)    | while                 | if
          await: count <= 1 for count < 1    | <                     | <=
          post: drop synchronized            | synchronized (this) { | {
          post: notify for notifyAll         | notifyAll             | notify
          post: drop count++                 | count++; notifyAll    | notifyAll
          post: swap count++ and notifyAll() | count++; notifyAll(); | notifyAll(); count++;
          """)
  void aMutantDiffersInItsOneChangeAlone(String name, String before, String after) {
    assertThat(mutants)
        .filteredOn(mutant -> mutant.name().equals(name))
        .singleElement()
        .extracting(mutant -> oneLine(mutant.text()))
        .isEqualTo(oneLine(original).replace(before, after));
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\s+", " ");
  }
}
