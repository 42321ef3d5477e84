package org.syncgrade.app.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.syncgrade.app.SampleResults;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.AtomicFile;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;

/** Gives a class of tests one browser, and checks that no page misbehaves in it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InBrowser {
  Browser browser;

  @BeforeAll
  void startTheBrowser() {
    browser = new Browser();
  }

  @AfterAll
  void closeTheBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void noScriptFailedAndNothingWasFetched() {
    assertThat(browser.complaints()).isEmpty();
    assertThat(browser.value("performance.getEntriesByType('resource').length")).isEqualTo(0L);
  }

  void openReport(Path folder, Language language, AssignmentResult... results) throws IOException {
    Path page = folder.resolve("report.html");
    AtomicFile.write(
        page, StudentPage.render(SampleResults.student("sample", results), Messages.in(language)));
    browser.open(page);
  }

  void assertFits() {
    assertThat(browser.value("document.documentElement.scrollWidth <= innerWidth")).isEqualTo(true);
  }
}
