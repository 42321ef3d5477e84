package org.syncgrade.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LearntFactsTest {
  @Test
  void identityHashesAreDistinctAndDoNotCountUpwards() {
    List<Integer> hashes = hashes(new LearntFacts());
    assertThat(hashes).doesNotHaveDuplicates();
    assertThat(hashes.get(0)).isGreaterThan(hashes.get(1));
  }

  @Test
  void aWitnessReplaysWithTheHashesThatItWasFoundWith() {
    LearntFacts facts = new LearntFacts();
    List<Integer> found = hashes(facts);
    assertThat(hashes(LearntFacts.parse(facts.toString()))).isEqualTo(found);
  }

  @Test
  void aWitnessThatSaysNothingOfHashesCountsThemUpwards() {
    assertThat(hashes(LearntFacts.parse("#3 !PINS_STACKS"))).startsWith(1, 2, 3);
  }

  @Test
  void assumingATraitChangesNothingElse() {
    LearntFacts facts = new LearntFacts();
    LearntFacts copy = facts.assuming(LearntFacts.Trait.DELAYS_STORES);
    assertThat(copy.has(LearntFacts.Trait.DELAYS_STORES)).isTrue();
    assertThat(facts.has(LearntFacts.Trait.DELAYS_STORES)).isFalse();
    assertThat(hashes(copy)).isEqualTo(hashes(facts));
  }

  private static List<Integer> hashes(LearntFacts facts) {
    return IntStream.rangeClosed(1, 20).map(facts::hashOf).boxed().toList();
  }
}
