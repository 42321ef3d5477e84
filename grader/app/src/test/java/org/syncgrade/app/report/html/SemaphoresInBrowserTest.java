package org.syncgrade.app.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.SampleResults;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.Role;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.text.Language;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.ThreadState;
import org.syncgrade.engine.trace.TraceStep;

class SemaphoresInBrowserTest extends InBrowser {
  private final List<TraceStep> trace = new ArrayList<>();
  private final Map<String, ThreadState> states = new LinkedHashMap<>();

  @TempDir Path folder;

  @BeforeEach
  void forgetTheLastRun() {
    trace.clear();
    states.clear();
  }

  /** Adds a step, after which the thread has taken these permits, as a stored trace tells it. */
  private void step(String thread, int line, Message what, String awaits, String... holds) {
    states.put(thread, new ThreadState(thread, List.of(holds), awaits));
    trace.add(
        new TraceStep(thread, "Swapped.java", line, what, Map.of(), List.copyOf(states.values())));
  }

  private void open(Language language) throws Exception {
    String source =
        Files.readString(Path.of(getClass().getResource("/reports/Swapped.java").toURI()));
    Answer answer =
        new Answer(
            "Swapped",
            List.of(new SourceFile("Swapped.java", source)),
            SampleResults.deadlock().answer().options());
    openReport(
        folder,
        language,
        new AssignmentResult(
            "bounded-buffer-semaphore",
            Status.GRADED,
            0,
            30,
            null,
            List.of(),
            List.of(),
            List.of(
                SampleResults.failed(Criterion.PROGRESS, Role.SCORED, Message.of("why"), trace)),
            answer));
  }

  private void fillTheBufferAndBlock() {
    step("P0", 10, Message.of("trace.acquire", "mutex", 0), "", "mutex");
    step("P0", 11, Message.of("trace.acquire", "empty", 0), "", "mutex", "empty");
    step("P0", 12, Message.of("trace.release", "mutex"), "", "empty");
    step("P0", 13, Message.of("trace.release", "full"), "", "empty");
    step("P0", 0, Message.of("trace.return", "put()"), "", "empty");
    step("P0", 10, Message.of("trace.acquire", "mutex", 0), "empty", "empty", "mutex");
  }

  @OnEveryScreen
  void aSemaphoreThatCountsLeadsToWhoCouldReleaseIt(Language language, int width) throws Exception {
    fillTheBufferAndBlock();
    step("C0", 17, Message.of("trace.acquire", "full", 0), "mutex", "full");
    step("C0", 18, Message.of("trace.blocked.holding", "mutex", "full"), "mutex", "full");
    open(language);
    browser.width(width);

    assertThat(browser.texts(".node.on-cycle text")).containsExactly("P0", "empty", "C0", "mutex");
    assertThat(browser.all(".arrow.possible")).hasSize(1);
    assertThat(browser.texts("figcaption li"))
        .isEqualTo(
            language == Language.EN
                ? List.of(
                    "P0 waits for “empty”, which could be released by C0.",
                    "C0 waits for “mutex”, held by P0.")
                : List.of("P0 等待 empty，而能释放它的是 C0。", "C0 等待 mutex，而它由 P0 持有。"));
    assertThat(browser.texts(".threads tbody tr")).containsExactly("P0 mutex empty", "C0 mutex");
    assertThat(browser.one(".step.violation").getText()).doesNotContain("full");
    assertFits();
  }

  @Test
  void aPermitThatACallSpentIsNotHeldEvenIfNoConsumerHasRun() throws Exception {
    fillTheBufferAndBlock();
    open(Language.EN);
    assertThat(browser.texts("figcaption li")).containsExactly("P0 waits for “empty”.");
  }

  @Test
  void aLockThatIsTakenTwiceIsStillHeld() throws Exception {
    step("P0", 10, Message.of("trace.acquire", "mutex", 0), "mutex", "mutex");
    open(Language.EN);
    assertThat(browser.texts("figcaption li")).containsExactly("P0 waits for “mutex”, held by P0.");
  }

  @Test
  void thePermitsOfAPoolCouldComeBackFromAnyWhoTookOne() throws Exception {
    step("A", 0, Message.of("trace.acquire", "room", 1), "door", "room");
    step("B", 0, Message.of("trace.acquire", "room", 0), "door", "room");
    step("C", 0, Message.of("trace.acquire", "door", 0), "room", "door");
    open(Language.EN);
    assertThat(browser.texts("figcaption li"))
        .contains(
            "C waits for “room”, which could be released by A, B.",
            "A waits for “door”, held by C.");
  }
}
