package org.syncgrade.app.report.ci;

import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.syncgrade.app.report.ci.TestCase.State;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.text.Messages;

/** JUnit XML as GitLab reads it: a suite for each assignment, and a case for each criterion. */
public final class JunitXml {
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  private final XMLStreamWriter xml;
  private final Checkout checkout;

  private JunitXml(XMLStreamWriter xml, Checkout checkout) {
    this.xml = xml;
    this.checkout = checkout;
  }

  /** Returns the document. */
  public static String render(StudentResult result, Checkout checkout, Messages messages) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new JunitXml(xml, checkout).document(TestCase.of(result, messages));
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private void document(List<TestCase> tests) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open("testsuites", "syncgrade");
    counts(tests);
    for (String assignment : tests.stream().map(TestCase::assignment).distinct().toList()) {
      List<TestCase> suite =
          tests.stream().filter(test -> test.assignment().equals(assignment)).toList();
      open("testsuite", assignment);
      counts(suite);
      xml.writeAttribute("skipped", count(suite, State.SKIPPED, State.ADVISED));
      xml.writeStartElement("properties");
      property("score", suite.stream().mapToDouble(TestCase::points).sum());
      property("maxScore", suite.stream().mapToDouble(TestCase::maxPoints).sum());
      xml.writeEndElement();
      for (TestCase test : suite) {
        testCase(test);
      }
      xml.writeEndElement();
    }
    xml.writeEndDocument();
  }

  private void testCase(TestCase test) throws XMLStreamException {
    open("testcase", test.name());
    xml.writeAttribute("classname", test.assignment());
    if (test.place().isPresent()) {
      TestCase.Place place = test.place().get();
      xml.writeAttribute("file", legal(checkout.locate(place.path()).orElse(place.path())));
      xml.writeAttribute("line", String.valueOf(place.line()));
    }
    if (test.state() != State.PASSED) {
      xml.writeStartElement(
          test.state() == State.FAILED
              ? "failure"
              : test.state() == State.UNDECIDED ? "error" : "skipped");
      xml.writeAttribute("message", legal(test.summary()));
      xml.writeCharacters(legal(test.detail()));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void property(String name, double points) throws XMLStreamException {
    open("property", name);
    xml.writeAttribute("value", Points.text(points));
    xml.writeEndElement();
  }

  private void open(String element, String name) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    xml.writeAttribute("name", name);
  }

  private void counts(List<TestCase> tests) throws XMLStreamException {
    xml.writeAttribute("tests", String.valueOf(tests.size()));
    xml.writeAttribute("failures", count(tests, State.FAILED));
    xml.writeAttribute("errors", count(tests, State.UNDECIDED));
  }

  private static String count(List<TestCase> tests, State... states) {
    return String.valueOf(
        tests.stream().filter(test -> List.of(states).contains(test.state())).count());
  }

  private static String legal(String text) {
    return NOT_XML.matcher(text).replaceAll("?");
  }
}
