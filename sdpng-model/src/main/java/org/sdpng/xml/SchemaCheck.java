package org.sdpng.xml;

import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;
import javax.xml.validation.ValidatorHandler;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.Limits;
import org.sdpng.internal.Findings;
import org.sdpng.model.Namespace;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Secrets;
import org.sdpng.vocabulary.Vocabulary;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Runs a document that has been read through the JDK's validator, and places what that finds at the
 * element's start tag.
 */
final class SchemaCheck extends DefaultHandler {
  private static final int QUOTED = 200;

  private final Schemas schemas;
  private final Findings findings;
  private final Set<List<Integer>> reported = new HashSet<>();
  private final Deque<Place> open = new ArrayDeque<>();
  private final List<String> messages = new ArrayList<>();

  /** The start of the text since the last tag, for a message to quote. */
  private final StringBuilder content = new StringBuilder();

  private AttributesImpl attributes = new AttributesImpl();

  SchemaCheck(Schemas schemas, Findings findings) {
    this.schemas = schemas;
    this.findings = findings;
    // Our own rules say the same more plainly.
    for (Diagnostic earlier : findings.list()) {
      if (Set.of("misplaced-content", "invalid-value", "missing-type").contains(earlier.code())
          && earlier.isError()) {
        reported.add(List.of(earlier.line(), earlier.column()));
      }
    }
  }

  void run(byte[] document, Limits limits) {
    Cursor cursor = new Cursor(document, limits);
    XMLStreamReader reader = cursor.reader;
    ValidatorHandler validator = schemas.schema().newValidatorHandler();
    validator.setErrorHandler(this);
    try {
      validator.setProperty(Schemas.LOCALE, Locale.ROOT);
      validator.startDocument();
      for (int event = cursor.next(); event != END_DOCUMENT; event = cursor.next()) {
        if (event == START_ELEMENT) {
          start(cursor, validator);
        } else if (event == END_ELEMENT) {
          validator.endElement(
              uri(reader.getNamespaceURI()), reader.getLocalName(), open.element().display());
          report(open.pop());
        } else {
          content.append(
              reader.getTextCharacters(),
              reader.getTextStart(),
              Math.min(reader.getTextLength(), QUOTED - content.length()));
          validator.characters(
              reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
        }
      }
      validator.endDocument();
    } catch (SAXException failure) {
      findings.error("schema-violation", String.valueOf(failure.getMessage()), 0, 0);
    }
  }

  @Override
  public void error(SAXParseException problem) {
    messages.add(String.valueOf(problem.getMessage()));
  }

  private void start(Cursor cursor, ValidatorHandler validator) throws SAXException {
    XMLStreamReader reader = cursor.reader;
    Place place = cursor.place();
    Set<String> known = schemas.declared().get(place.element().getNamespaceURI());
    boolean inPart =
        open.stream().anyMatch(outer -> outer.element().equals(Namespace.BASE.element("part")));
    if (known != null
        && !inPart
        && !known.contains(reader.getLocalName())
        && reported.add(List.of(place.line(), place.column()))) {
      findings.error(
          "unknown-element",
          Printable.quote(place.display())
              + " is not in its package; check the spelling, or use a namespace of your own",
          place.line(),
          place.column());
    }
    open.push(place);
    for (int i = 0; i < reader.getNamespaceCount(); i++) {
      validator.startPrefixMapping(
          uri(reader.getNamespacePrefix(i)), uri(reader.getNamespaceURI(i)));
    }
    attributes = new AttributesImpl();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      String local = reader.getAttributeLocalName(i);
      attributes.addAttribute(
          uri(reader.getAttributeNamespace(i)), local, local, "CDATA", reader.getAttributeValue(i));
    }
    validator.startElement(
        uri(reader.getNamespaceURI()), reader.getLocalName(), place.display(), attributes);
    report(place);
  }

  /** The validator gives two messages for a bad value: the facet that failed, then what had it. */
  private void report(Place place) {
    String facet = null;
    for (String message : messages) {
      if (SchemaWords.isAboutFacet(message)) {
        facet = message;
        continue;
      }
      if (!reported.contains(List.of(place.line(), place.column()))) {
        String text = SchemaWords.of(message, facet, place.display(), shownValue(place, message));
        findings.error("schema-violation", text, place.line(), place.column());
      }
      facet = null;
    }
    messages.clear();
    content.setLength(0);
  }

  /** Returns the value that a message is about, unless it may be a key or a password. */
  private @Nullable String shownValue(Place place, String message) {
    String attribute = SchemaWords.attribute(message);
    String value =
        attribute == null ? Words.trim(content.toString()) : attributes.getValue(attribute);
    if (value == null || Vocabulary.isSecret(place.element().getLocalPart())) {
      return null;
    }
    String names =
        place.element().getLocalPart() + " " + attribute + " " + attributes.getValue("name");
    boolean carried =
        place.element().equals(Elements.ATTRIBUTE) || place.element().equals(Elements.LINE);
    return carried || !Secrets.formatParameter(names, value).equals(value) ? null : value;
  }

  private static String uri(@Nullable String uri) {
    return uri == null ? "" : uri;
  }
}
