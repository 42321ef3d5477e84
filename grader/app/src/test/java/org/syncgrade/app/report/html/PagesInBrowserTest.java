package org.syncgrade.app.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.syncgrade.app.SampleResults;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.Role;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;

class PagesInBrowserTest extends InBrowser {
  @TempDir Path folder;

  private void open(AssignmentResult result, Language language) throws IOException {
    openReport(folder, language, result);
  }

  private void openClass() throws IOException {
    ClassReport.write(ClassReportTest.sampleClass(folder), Messages.in(Language.EN));
    browser.open(folder.resolve("index.html"));
  }

  @Test
  void thePlayerOpensAtTheViolationWithAColumnForEachThread() throws IOException {
    open(SampleResults.deadlock(), Language.EN);
    assertThat(browser.one("[aria-current].violation").getText()).contains("nobody can go on");
    assertThat(browser.texts(".heads b")).containsExactly("P0", "P1", "P2");
    List<Integer> heads = browser.all(".heads b").stream().map(head -> head.getRect().x).toList();
    List<Integer> steps = browser.all(".laned").stream().map(step -> step.getRect().x).toList();
    assertThat(heads).isSorted().doesNotHaveDuplicates();
    assertThat(steps.subList(0, 3)).isEqualTo(heads).isEqualTo(steps.subList(3, 6));
  }

  @Test
  void theKeyboardAloneStepsBothWaysAndTheSourceValuesAndLocksFollow() throws IOException {
    open(SampleResults.deadlock(), Language.EN);
    browser.press(Keys.TAB, Keys.TAB, Keys.HOME);
    assertThat(browser.texts(".position")).containsExactly("1 / 7");
    assertThat(browser.one(".here").getDomAttribute("data-line")).isEqualTo("14");
    assertThat(browser.texts(".variables tbody td")).containsExactly("0", "", "");

    browser.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertThat(browser.one(".here").getText()).contains("fork[(i + 1) % fork.length]", "P0");
    assertThat(browser.texts(".threads tbody tr"))
        .containsExactly("P0 fork[0] fork[1]", "P1 fork[1]", "P2 fork[2]");

    browser.press(Keys.ARROW_LEFT, Keys.ARROW_LEFT);
    assertThat(browser.texts(".variables tbody td")).containsExactly("0", "0", "");
    assertThat(browser.texts(".threads tbody tr"))
        .containsExactly("P0 fork[0]", "P1 fork[1]", "P2");
    browser.press(Keys.END, Keys.ARROW_RIGHT);
    assertThat(browser.texts(".position")).containsExactly("7 / 7");
  }

  @Test
  void theSliderTheButtonsAndAClickChooseAStep() throws IOException {
    open(SampleResults.deadlock(), Language.EN);
    browser.one("input[type=range]").click();
    assertThat(browser.texts(".position")).containsExactly("4 / 7");
    browser.one("[data-go=back]").click();
    assertThat(browser.texts(".position")).containsExactly("3 / 7");
    browser.all(".step").get(4).click();
    assertThat(browser.one("input[type=range]").getDomProperty("value")).isEqualTo("5");
  }

  @Test
  void aDeadlockIsDrawnAsACircleOfWaits() throws IOException {
    open(SampleResults.deadlock(), Language.ZH);
    assertThat(browser.texts(".node.on-cycle text"))
        .containsExactly("P0", "fork[1]", "P1", "fork[2]", "P2", "fork[0]");
    assertThat(browser.all(".arrow.on-cycle")).hasSize(6);
    assertThat(browser.one("figcaption").getText()).contains("P2 等待 fork[0]，而它由 P0 持有。", "死锁");
    assertThat(browser.one("h3").getText()).contains("空闲让进");
  }

  @Test
  void bothPagesFitAPhone() throws IOException {
    open(SampleResults.deadlock(), Language.ZH);
    browser.width(340);
    assertFits();
    openClass();
    browser.width(340);
    browser.one(".mistake summary").click();
    assertFits();
  }

  @Test
  void darkModeIsDarkAndPrintIsWhiteWithEveryStepAndNoControls() throws IOException {
    List<TraceStep> steps =
        Collections.nCopies(60, SampleResults.deadlock().criteria().get(1).trace().get(0));
    open(
        SampleResults.graded(
            SampleResults.failed(Criterion.PROGRESS, Role.SCORED, Message.of("long"), steps)),
        Language.EN);
    String scrolls = "(t => t.scrollHeight > t.clientHeight)(document.querySelector('.timeline'))";
    browser.media("screen", "dark");
    assertThat(browser.one("body").getCssValue("background-color"))
        .isEqualTo("rgba(14, 18, 24, 1)");
    assertThat(browser.value(scrolls)).isEqualTo(true);
    browser.media("print", "dark");
    assertThat(browser.one("body").getCssValue("background-color"))
        .isEqualTo("rgba(255, 255, 255, 1)");
    assertThat(browser.value(scrolls)).isEqualTo(false);
    assertThat(browser.one(".controls").isDisplayed()).isFalse();
  }

  @Test
  void aStudentsMarkupStaysText() throws IOException {
    open(SampleResults.fullOfMarkup(), Language.EN);
    browser.one("[data-go=first]").click();
    assertThat(browser.all("img")).isEmpty();
    assertThat(browser.all("script")).hasSize(1);
    for (String where : List.of(".sentence", ".what", ".variables td", ".threads td", ".here")) {
      assertThat(browser.one(where).getText()).as(where).contains("</script><img src=x");
    }
  }

  @Test
  void theClassTableSortsByNumberSearchesAndLeadsToEachStudent() throws IOException {
    openClass();
    String keys = ".roll tbody th";
    browser.one(".roll .figure button").sendKeys(Keys.ENTER);
    assertThat(browser.texts(keys)).containsExactly("s4", "s5", "s1", "s3 #100%", "s2");
    browser.one(".roll .figure button").click();
    assertThat(browser.texts(keys)).startsWith("s2").endsWith("s5", "s4");
    browser.one(".roll input").sendKeys("PROGRESS");
    assertThat(browser.texts(keys)).containsExactlyInAnyOrder("s1", "s3 #100%");
    browser.one(".roll input").sendKeys(" #1");
    browser.one(".roll tbody tr:not([hidden]) a").click();
    assertThat(browser.one("h1").getText()).isEqualTo("s3 #100% <b>Sample Three</b>");
  }

  @Test
  void theClassPageStartsWithWhatNeedsAHumanAndCountsTheRest() throws IOException {
    openClass();
    assertThat(browser.one("main > :first-child").getText())
        .contains("Needs a human", "s4", "120 seconds");
    assertThat(browser.texts(".figures dd")).containsExactly("60%", "70%", "1", "1");
    assertThat(browser.texts(".histogram b"))
        .containsExactly("1", "0", "0", "0", "0", "0", "0", "2", "0", "0", "1");
    assertThat(browser.texts(".heat tbody tr"))
        .containsExactly("does not compile 0 / 4 1 / 1", "safety 0 / 4", "progress 2 / 3");
    assertThat(browser.texts(".mistake > summary"))
        .containsExactly("2 × dining-philosophers · progress deadlock");
    browser.one(".mistake summary").click();
    browser.one(".mistake [data-go=first]").click();
    assertThat(browser.one(".mistake").getText())
        .contains("fork[i].acquire();", "1 / 7")
        .doesNotContain("Sample", "s1");
  }
}
