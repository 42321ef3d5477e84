package org.syncgrade.judge.hints;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.RecordedStep;

class EventsTest {
  @Test
  void everyKindHasASentenceThatUsesOnlyItsParts() throws IOException {
    for (EventKind kind : EventKind.values()) {
      Message message = new Event(kind, Collections.nCopies(4, "")).message();
      Properties bundle = new Properties();
      String name = message.key().substring(0, message.key().indexOf('.')) + "_en.properties";
      try (InputStream in = Hint.class.getResourceAsStream("/org/syncgrade/messages/" + name)) {
        bundle.load(in);
      }
      assertThat(bundle).containsKey(message.key());
      assertThat(Pattern.compile("\\{(\\d)}").matcher(bundle.getProperty(message.key())).results())
          .as(message.key())
          .allMatch(found -> Integer.parseInt(found.group(1)) < message.args().size());
    }
  }

  @Test
  void aWriteIsStaleOnlyIfAnotherCameSinceTheReadOnItsLine() {
    RecordedStep read = step("A", 5, EventKind.READ.of("n", 0));
    RecordedStep rival = step("B", 5, EventKind.WRITE.of("n", 1));
    RecordedStep write = step("A", 5, EventKind.WRITE.of("n", 1));

    assertThat(stale(read, rival, write)).contains(Message.of("hint.stale-read", "A", "n", 5));
    assertThat(stale(rival, read, write)).isEmpty();
    assertThat(stale(read, rival, read, write)).isEmpty();
    assertThat(stale(read, rival, step("A", 9, write.event()))).isEmpty();
    assertThat(stale(read, step("B", 5, EventKind.WRITE.of("m", 1)), write)).isEmpty();
  }

  private static Optional<Message> stale(RecordedStep... steps) {
    StaleReads reads = new StaleReads(false);
    List.of(steps).forEach(reads);
    return reads.hint().map(Hint::message);
  }

  private static RecordedStep step(String thread, int line, Event event) {
    return new RecordedStep(thread, "Main.java", line, event, Map.of(), List.of());
  }
}
