package org.syncgrade.app.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.syncgrade.app.SampleResults;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.scoring.gradebook.Candidate;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;
import org.syncgrade.app.scoring.gradebook.Concern;
import org.syncgrade.app.scoring.gradebook.Grade;
import org.syncgrade.app.scoring.gradebook.Mark;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.Message;

class ClassTableInBrowserTest extends InBrowser {
  private static final String KEYS = ".roll tbody th";

  @TempDir Path out;

  /** Of the decided grades, s2 has the most points and s3 the greatest share. */
  private void openClass(Language language, int width) throws IOException {
    AssignmentResult absent =
        AssignmentResult.unjudged("peterson", Status.MISSING, 100, Message.of("answer.no-sources"));
    List<Grade> grades =
        List.of(
            grade("s1", -10, 0, List.of(Message.of("grades.late", 10)), SampleResults.deadlock()),
            grade(
                "s2",
                0,
                5,
                List.of(Message.of("grades.adjusted-total", "+5", "appeal")),
                SampleResults.fullMarks(),
                absent),
            grade("s3", 0, 0, List.of(), SampleResults.fullMarks()),
            grade("s4", 0, 0, List.of(), SampleResults.undecided()),
            grade("s5", 0, 0, List.of(), SampleResults.compileError()));
    List<Concern> concerns =
        List.of(
            Concern.about("s4", Concern.Kind.NEEDS_REVIEW, "score.expired", 120),
            Concern.about(
                "s5",
                Concern.Kind.COMPILE_ERROR,
                "grades.cause.error",
                "cannot find symbol: variable turn"));
    ClassReport.write(
        new ClassOutcome(out, "hash", List.of("dining-philosophers", "peterson"), grades, concerns),
        Messages.in(language));
    browser.open(out.resolve("index.html"));
    browser.width(width);
  }

  private Grade grade(
      String key, double late, double adjusted, List<Message> notes, AssignmentResult... work)
      throws IOException {
    StudentResult result = SampleResults.student(key, work);
    ResultFile.write(ClassOutcome.resultFile(out, key), result, Messages.in(Language.EN));
    return new Grade(
        new Candidate(key, "", null, null),
        result.assignments().stream().map(Mark::of).toList(),
        result.score() + late + adjusted,
        result.maxScore(),
        !result.needsReview(),
        -late,
        adjusted,
        notes);
  }

  private List<String> found(String words) {
    browser.one(".roll input").sendKeys(Keys.chord(Keys.CONTROL, "a"), words);
    return browser.texts(KEYS);
  }

  @OnEveryScreen
  void gradesSortByTheirShareOfTheMaximum(Language language, int width) throws IOException {
    openClass(language, width);
    browser.one(".roll .figure button").sendKeys(Keys.ENTER);
    assertThat(browser.texts(KEYS)).containsExactly("s4", "s5", "s2", "s1", "s3");
  }

  @OnEveryScreen
  void latenessAndAdjustmentsHaveColumnsWithTheirReasons(Language language, int width)
      throws IOException {
    openClass(language, width);
    assertThat(browser.all(".change"))
        .extracting(cell -> cell.getDomProperty("textContent"))
        .containsExactly("−10", "", "", "+5", "", "", "", "", "", "");
    assertThat(browser.all(".change").get(3).getDomAttribute("title")).contains("appeal");
    assertThat(browser.one(".roll thead").getDomProperty("textContent"))
        .contains(language == Language.EN ? "Late penaltyAdjustment" : "迟交扣分教师调整");
    assertFits();
  }

  @OnEveryScreen
  void theSearchKnowsTheWordsOfTheCsvAndOfTheHeadingsInBothLanguages(Language language, int width)
      throws IOException {
    openClass(language, width);
    assertThat(List.of("compile-error", "无法编译", "编译失败"))
        .allSatisfy(words -> assertThat(found(words)).containsExactly("s5"));
    assertThat(List.of("needs-review", "未能判定"))
        .allSatisfy(words -> assertThat(found(words)).containsExactly("s4"));
    assertThat(List.of("late", "progress", "空闲让进"))
        .allSatisfy(words -> assertThat(found(words)).containsExactly("s1"));
    assertThat(found("graded")).containsExactly("s1", "s2", "s3");
    assertThat(found("missing　ｓ２")).containsExactly("s2");
    assertThat(found("raded")).isEmpty();
  }

  @OnEveryScreen
  void theWayBackFromAStudentKeepsTheSearchAndTheOrder(Language language, int width)
      throws IOException {
    openClass(language, width);
    browser.one(".roll .figure button").sendKeys(Keys.ENTER);
    found("graded");
    browser.one(".roll tbody tr:not([hidden]) a").click();
    assertThat(browser.one("h1").getText()).isEqualTo("s2");

    browser.back();
    assertThat(browser.texts(KEYS)).containsExactly("s2", "s1", "s3");
    browser.reload();
    assertThat(browser.texts(KEYS)).containsExactly("s2", "s1", "s3");
    assertThat(browser.one(".roll input").getDomProperty("value")).isEqualTo("graded");
    assertThat(browser.texts(".shown")).containsExactly("3 / 5");
  }

  @OnEveryScreen
  void theCauseOfACompileErrorIsExplained(Language language, int width) throws IOException {
    openClass(language, width);
    assertThat(browser.one(".concern .advice").getText())
        .startsWith(language == Language.EN ? "There is no variable turn" : "找不到变量 turn");
  }
}
