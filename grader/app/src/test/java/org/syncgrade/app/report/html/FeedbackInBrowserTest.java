package org.syncgrade.app.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.syncgrade.app.SampleResults;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CompileError;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Role;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.text.Language;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

class FeedbackInBrowserTest extends InBrowser {
  @TempDir Path folder;

  private void open(Language language, int width, AssignmentResult... results) throws IOException {
    openReport(folder, language, results);
    browser.width(width);
  }

  private static AssignmentResult failedGate(CriterionResult... criteria) {
    return new AssignmentResult(
        "peterson",
        Status.GRADED,
        0,
        100,
        Message.of("score.gate", "allowed-api"),
        List.of(),
        List.of(),
        List.of(criteria),
        null);
  }

  private void scrollTo(int player) {
    browser.value("document.querySelectorAll('.player')[" + player + "].scrollIntoView()");
  }

  @OnEveryScreen
  void keysGoToThePlayerInSightAndWorkAfterAClickOnTheSource(Language language, int width)
      throws IOException {
    open(
        language,
        width,
        SampleResults.deadlock(),
        SampleResults.deadlock(),
        SampleResults.deadlock());
    browser.one(".lines .here").click();
    browser.press(Keys.HOME, Keys.ARROW_RIGHT);
    assertThat(browser.texts(".position")).containsExactly("2 / 7", "7 / 7", "7 / 7");

    scrollTo(2);
    browser.press(Keys.ARROW_LEFT);
    assertThat(browser.texts(".position")).containsExactly("2 / 7", "7 / 7", "6 / 7");
  }

  @OnEveryScreen
  void aSliderThatIsOutOfSightStaysWhereItIs(Language language, int width) throws IOException {
    open(language, width, SampleResults.deadlock());
    browser.one("input[type=range]").click();
    browser.value("document.querySelector('footer').style.marginTop = '2000px'");
    browser.value("scrollTo(0, 9999)");
    browser.press(Keys.ARROW_LEFT, Keys.ARROW_LEFT, "p");
    assertThat(browser.texts(".position")).containsExactly("4 / 7");
  }

  @OnEveryScreen
  void aFailedGateIsRed(Language language, int width) throws IOException {
    open(
        language,
        width,
        failedGate(
            SampleResults.failed(Criterion.ALLOWED_API, Role.GATE, Message.of("why"), List.of())));
    assertThat(browser.one(".assignment .notice").getCssValue("border-left-color"))
        .isEqualTo(browser.one(".pill.fail").getCssValue("color"));
  }

  @OnEveryScreen
  void aCompileErrorIsShownOnceAndExplainedWithItsCaretInSight(Language language, int width)
      throws IOException {
    String code = "\t\t" + "String 名字 = first + second + third + ".repeat(3) + "missing;";
    String text = "cannot find symbol\n  symbol:   variable missing";
    CompileError error = new CompileError("Forks.java", 6, code.indexOf("missing") + 1, text, code);
    Message first = Message.of("answer.compile-error", "Forks.java", 6, text);
    open(
        language,
        width,
        new AssignmentResult(
            "peterson",
            Status.COMPILE_ERROR,
            0,
            100,
            first,
            List.of(),
            List.of(error),
            List.of(),
            null));

    assertThat(browser.one("main").getText())
        .containsOnlyOnce("cannot find symbol")
        .contains(language == Language.EN ? "There is no variable missing" : "找不到变量 missing");
    assertThat(browser.texts(".faulty mark")).containsExactly("m");
    assertThat(browser.value("getComputedStyle(document.querySelector('mark'), '::after').content"))
        .isEqualTo("\"^\"");
    Rectangle mark = browser.one("mark").getRect();
    assertThat(mark.x + mark.width).isLessThan(width);
    assertFits();
  }

  @Test
  void aChinesePageHasNoIdsAndNoEnglishLists() throws IOException {
    List<TraceStep> trace =
        List.of(
            new TraceStep(
                "T0",
                "",
                0,
                Message.of("passage.on.on", "", "this.notify() -> none", "", 7),
                Map.of(),
                List.of()));
    Judgement refused =
        new Judgement(
            Criterion.ALLOWED_API,
            Verdict.FAIL,
            List.of(),
            Message.of("fault.deadlock", "T0, T1"),
            List.of(Message.of("audit.hint.groups", "loads, semaphores")),
            trace,
            null);
    Judgement skipped =
        Judgement.of(
            Criterion.STRESS, Verdict.SKIPPED, Message.of("judge.skipped", "safety, progress"));
    open(
        Language.ZH,
        360,
        failedGate(
            CriterionResult.of(refused, Role.GATE, 0, 0),
            CriterionResult.of(skipped, Role.SCORED, 0, 2)));

    assertThat(browser.one("main").getText())
        .contains("T0、T1", "“安全性”、“空闲让进”", "原子类的 get 和 set、信号量", "无线程被唤醒")
        .doesNotContain("loads", "none", "allowed-api", "safety", "progress", "stress", ", ");
  }
}
