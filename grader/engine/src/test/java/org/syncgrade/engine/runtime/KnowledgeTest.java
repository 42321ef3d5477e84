package org.syncgrade.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KnowledgeTest {
  @Test
  void identityHashesAreDistinctAndDoNotCountUpwards() {
    List<Integer> hashes = hashes(new Knowledge());
    assertThat(hashes).doesNotHaveDuplicates();
    assertThat(hashes.get(0)).isGreaterThan(hashes.get(1));
  }

  @Test
  void aWitnessReplaysWithTheHashesThatItWasFoundWith() {
    Knowledge knowledge = new Knowledge();
    List<Integer> found = hashes(knowledge);
    assertThat(hashes(Knowledge.parse(knowledge.toString()))).isEqualTo(found);
  }

  @Test
  void aWitnessThatSaysNothingOfHashesCountsThemUpwards() {
    assertThat(hashes(Knowledge.parse("#3 !PINS_STACKS"))).startsWith(1, 2, 3);
  }

  @Test
  void assumingATraitChangesNothingElse() {
    Knowledge knowledge = new Knowledge();
    Knowledge copy = knowledge.assuming(Knowledge.Trait.DELAYS_STORES);
    assertThat(copy.has(Knowledge.Trait.DELAYS_STORES)).isTrue();
    assertThat(knowledge.has(Knowledge.Trait.DELAYS_STORES)).isFalse();
    assertThat(hashes(copy)).isEqualTo(hashes(knowledge));
  }

  private static List<Integer> hashes(Knowledge knowledge) {
    return IntStream.rangeClosed(1, 20).map(knowledge::hashOf).boxed().toList();
  }
}
