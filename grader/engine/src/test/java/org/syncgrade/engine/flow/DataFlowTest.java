package org.syncgrade.engine.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.instrument.Rewriting;
import org.syncgrade.engine.runtime.Influence;
import org.syncgrade.engine.runtime.Program;

class DataFlowTest {
  private static final String NAME = Flows.class.getName().replace('.', '/');

  static Stream<String> fields() {
    return Stream.of(Flows.class.getDeclaredFields()).map(Field::getName);
  }

  @ParameterizedTest
  @MethodSource("fields")
  void aFieldHasTheInfluenceThatItIsNamedFor(String field) throws IOException {
    Influence expected =
        field.startsWith("inert")
            ? Influence.NONE
            : field.startsWith("steps") ? Influence.STEPS : Influence.ALL;
    try (InputStream in = Flows.class.getResourceAsStream("Flows.class")) {
      Program program = Rewriting.forScheduler(ClassSet.of(Map.of(NAME, in.readAllBytes())), false);

      assertThat(program.symbols().influence(NAME, field)).isEqualTo(expected);
    }
  }
}
