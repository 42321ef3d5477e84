package org.syncgrade.junit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** One assignment in the grader's JUnit XML. */
record Suite(Element element) {
  static List<Suite> readAll(Path xml) throws IOException {
    try {
      Element root =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(xml.toFile())
              .getDocumentElement();
      return below(root, "testsuite").map(Suite::new).toList();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(xml + " cannot be read", e);
    }
  }

  /** Returns the id and the score, which is not given while it is undecided. */
  String heading() {
    String score = element.getAttribute("errors").equals("0") ? property("score") : "?";
    return element.getAttribute("name") + ": " + score + "/" + property("maxScore");
  }

  DynamicNode tests() {
    return DynamicContainer.dynamicContainer(
        element.getAttribute("name"), below(element, "testcase").map(Suite::test));
  }

  private String property(String name) {
    return below(element, "property")
        .filter(property -> property.getAttribute("name").equals(name))
        .findFirst()
        .orElseThrow()
        .getAttribute("value");
  }

  private static DynamicTest test(Element test) {
    Optional<Element> problem = below(test, "*").findFirst();
    return DynamicTest.dynamicTest(
        test.getAttribute("name"),
        () -> {
          if (problem.isPresent()) {
            throw outcome(test, problem.get());
          }
        });
  }

  private static Throwable outcome(Element test, Element problem) {
    String text =
        test.getAttribute("classname")
            + " / "
            + test.getAttribute("name")
            + "\n"
            + problem.getTextContent();
    Throwable outcome =
        switch (problem.getTagName()) {
          case "failure" -> new AssertionFailedError(text);
          case "skipped" -> new TestAbortedException(text);
          default -> new IllegalStateException(text);
        };
    outcome.setStackTrace(
        test.hasAttribute("file")
            ? new StackTraceElement[] {frame(test)}
            : new StackTraceElement[0]);
    return outcome;
  }

  /**
   * An IDE links a stack frame by its class, file and line. The criterion stands for the method.
   */
  private static StackTraceElement frame(Element test) {
    String path = test.getAttribute("file");
    String type =
        path.replaceFirst("^(.*/)?src/main/java/", "")
            .replaceFirst("\\.java$", "")
            .replace('/', '.');
    return new StackTraceElement(
        type,
        test.getAttribute("name").replace('-', '_'),
        path.substring(path.lastIndexOf('/') + 1),
        Integer.parseInt(test.getAttribute("line")));
  }

  private static Stream<Element> below(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
  }
}
