package org.syncgrade.app.report.ci;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.syncgrade.app.SampleResults.student;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.SampleResults;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.AtomicFile;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Role;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.w3c.dom.Document;

class CiReportsTest {
  private static final Messages ENGLISH = Messages.in(Language.EN);

  @TempDir Path repository;
  private Checkout checkout;

  @BeforeEach
  void putTheSubmissionInAFolderOfTheRepository() throws IOException {
    AtomicFile.write(repository.resolve("lab,1/src/Forks.java"), "");
    checkout =
        Checkout.of(repository.resolve("lab,1"), Map.of("GITHUB_WORKSPACE", repository.toString()));
  }

  private String xml(StudentResult result, String path) throws Exception {
    byte[] bytes = JunitXml.render(result, checkout, ENGLISH).getBytes(UTF_8);
    Document document =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(bytes));
    return XPathFactory.newDefaultInstance().newXPath().evaluate(path, document);
  }

  private List<String> annotations(String underActions, AssignmentResult... results)
      throws IOException {
    StringWriter log = new StringWriter();
    Map<String, String> environment =
        Map.of(
            "GITHUB_ACTIONS",
            underActions,
            "GITHUB_STEP_SUMMARY",
            repository.resolve("summary.md").toString());
    GitHubActions.report(
        student("s", results), checkout, environment, new PrintWriter(log), ENGLISH);
    return log.toString().lines().toList();
  }

  @Test
  void eachCriterionIsATestCaseWithTheInterleavingAndTheStudentsLine() throws Exception {
    StudentResult result = student("s", SampleResults.deadlock(), SampleResults.compileError());
    assertThat(xml(result, "concat(/testsuites/@tests, ' ', /testsuites/@failures)"))
        .isEqualTo("3 2");
    assertThat(xml(result, "count(//testcase[@name='safety']/*)")).isEqualTo("0");
    String progress = "//testcase[@classname='dining-philosophers'][@name='progress']";
    assertThat(xml(result, progress + "/failure")).contains("P2", "waits for fork[0]");
    assertThat(xml(result, "concat(" + progress + "/@file, ':', " + progress + "/@line)"))
        .isEqualTo("lab,1/src/Forks.java:15");
    assertThat(xml(result, "//testsuite[@name='peterson']//failure")).contains("List<String>");
  }

  @Test
  void whatIsUndecidedOrAdvisoryIsNoFailureAndFindingNothingIsOne() throws Exception {
    String counts = "concat(count(//failure), count(//error), count(//skipped))";
    assertThat(xml(student("s", SampleResults.undecided()), counts)).isEqualTo("010");
    CriterionResult advice =
        SampleResults.failed(Criterion.RACE_FREE, Role.ADVISORY, Message.of("race"), List.of());
    assertThat(xml(student("s", SampleResults.graded(advice)), counts)).isEqualTo("001");
    assertThat(xml(student("s"), counts)).isEqualTo("100");
  }

  @Test
  void aStudentsMarkupStaysTextInXml() throws Exception {
    assertThat(xml(student("s", SampleResults.fullOfMarkup()), "//failure/@message"))
        .contains("</script><img src=x", "]]> &");
  }

  @Test
  void actionsGetsAnAnnotationOnTheStudentsLineAndASummaryAfterWhatIsThere() throws IOException {
    Files.writeString(repository.resolve("summary.md"), "earlier\n");
    assertThat(annotations("true", SampleResults.deadlock()))
        .singleElement()
        .asString()
        .startsWith(
            "::error title=dining-philosophers / progress,file=lab%2C1/src/Forks.java,line=15::deadlock%0A");
    assertThat(repository.resolve("summary.md"))
        .content(UTF_8)
        .startsWith("earlier")
        .contains(
            "70 / 100",
            "| dining-philosophers / progress | ❌ fail | 0 / 30 | deadlock |",
            "waits for fork[0]");
    assertThat(annotations("true", SampleResults.undecided()))
        .singleElement()
        .asString()
        .startsWith("::warning title=dining-philosophers / stress::");
  }

  @Test
  void elsewhereThereAreNeither() throws IOException {
    assertThat(annotations("false", SampleResults.deadlock())).isEmpty();
    assertThat(repository.resolve("summary.md")).doesNotExist();
  }

  @Test
  void aStudentsMarkupStaysTextInCommandsAndMarkdown() throws IOException {
    assertThat(annotations("true", SampleResults.fullOfMarkup()))
        .singleElement()
        .asString()
        .contains("100%25");
    List<String> outsideCode =
        Files.readAllLines(repository.resolve("summary.md")).stream()
            .filter(line -> !line.startsWith("    "))
            .toList();
    assertThat(outsideCode)
        .filteredOn(line -> line.contains("img"))
        .singleElement()
        .asString()
        .contains("\\<img", "\\| \\`\\`\\` \\[a\\]\\(b\\)");
  }
}
