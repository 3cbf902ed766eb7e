package dev.gangway.internal.cli.check;

import dev.gangway.internal.cli.check.Result.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Results in the XML format that CI servers read. */
final class JunitReport {
  private JunitReport() {}

  static void write(Path file, String suite, List<Result> results, Duration time)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      long errors = results.stream().filter(result -> result.verdict() == Verdict.ERROR).count();
      long failures = results.stream().filter(result -> !result.passed()).count() - errors;
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", Printable.text(suite));
      xml.writeAttribute("tests", String.valueOf(results.size()));
      xml.writeAttribute("failures", String.valueOf(failures));
      xml.writeAttribute("errors", String.valueOf(errors));
      xml.writeAttribute("time", seconds(time));
      for (Result result : results) {
        xml.writeCharacters("\n  ");
        writeCase(xml, suite, result);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.flush();
      out.write('\n');
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static void writeCase(XMLStreamWriter xml, String suite, Result result)
      throws XMLStreamException {
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", Printable.text(suite));
    xml.writeAttribute("name", Printable.text(result.name()));
    xml.writeAttribute("time", seconds(result.time()));
    if (!result.passed()) {
      xml.writeStartElement(result.verdict() == Verdict.ERROR ? "error" : "failure");
      xml.writeAttribute("type", result.verdict().label);
      xml.writeAttribute("message", Printable.text(result.reason()));
      xml.writeCharacters(result.details());
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).toPlainString();
  }
}
