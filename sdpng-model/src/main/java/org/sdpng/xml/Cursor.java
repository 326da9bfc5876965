package org.sdpng.xml;

import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.util.List;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.Severity;
import org.sdpng.internal.XmlParsers;

/** A pull parser that holds to the limits, opens nothing, and reports bad XML as a placed error. */
final class Cursor {
  final XMLStreamReader reader;
  private final Limits limits;
  private int depth;
  private int elements;

  Cursor(byte[] document, Limits limits) {
    this.limits = limits;
    try {
      reader = XmlParsers.pull(document);
    } catch (XMLStreamException failure) {
      throw malformed(failure, null);
    }
  }

  /** Moves to the next start tag, end tag or text, or to the end of the document. */
  int next() {
    try {
      while (true) {
        int event = reader.next();
        switch (event) {
          case START_ELEMENT -> {
            check(
                Limit.XML_DEPTH,
                Math.min(XmlParsers.DEEPEST, limits.get(Limit.XML_DEPTH)),
                ++depth);
            check(Limit.XML_ELEMENTS, limits.get(Limit.XML_ELEMENTS), ++elements);
            return event;
          }
          case END_ELEMENT -> {
            depth--;
            return event;
          }
          case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
            return XMLStreamConstants.CHARACTERS;
          }
          case END_DOCUMENT -> {
            reader.close();
            return event;
          }
          case XMLStreamConstants.DTD -> refuseEntities();
          default -> {
            // Comments and processing instructions carry no meaning.
          }
        }
      }
    } catch (XMLStreamException failure) {
      throw malformed(failure, reader.getLocation());
    }
  }

  /** Moves from a start tag to its end tag. */
  void skip() {
    int level = depth;
    while (depth >= level) {
      next();
    }
  }

  Place place() {
    Location at = reader.getLocation();
    return new Place(reader.getName(), at.getLineNumber(), at.getColumnNumber());
  }

  SdpngException error(String code, String message) {
    return error(code, message, reader.getLocation());
  }

  private void check(Limit limit, int maximum, int amount) {
    if (amount > maximum) {
      Place at = place();
      throw new LimitException(limit, maximum, at.line(), at.column());
    }
  }

  private void refuseEntities() {
    if (reader.getText().contains("<!ENTITY")) {
      throw error(
          "entity-declaration",
          "entity declarations are refused; remove the DOCTYPE and write the text out");
    }
  }

  private static SdpngException malformed(XMLStreamException failure, @Nullable Location last) {
    String cause = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    return error(
        "malformed-xml",
        "this is not well-formed XML: " + cause,
        failure.getLocation() != null ? failure.getLocation() : last);
  }

  private static SdpngException error(String code, String message, @Nullable Location at) {
    int line = at == null ? 1 : Math.max(1, at.getLineNumber());
    int column = at == null ? 1 : Math.max(1, at.getColumnNumber());
    return new SdpngException(List.of(new Diagnostic(Severity.ERROR, code, message, line, column)));
  }
}
