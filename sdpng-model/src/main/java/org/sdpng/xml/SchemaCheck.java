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

  private final Schemas schemas;
  private final Findings findings;
  private final Set<List<Integer>> reported = new HashSet<>();
  private final Deque<Place> open = new ArrayDeque<>();
  private final List<String> messages = new ArrayList<>();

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
    AttributesImpl attributes = new AttributesImpl();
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
    String facet = "";
    for (String message : messages) {
      String rule = message.substring(0, Math.max(0, message.indexOf(':')));
      String text = Words.trim(message.substring(rule.length() + (rule.isEmpty() ? 0 : 1)));
      if (rule.contains("-valid")) {
        facet = text.replaceFirst(" for type '[^']*'", "");
        continue;
      }
      boolean aboutValue = !facet.isEmpty();
      if (aboutValue && Vocabulary.isSecret(place.element().getLocalPart())) {
        text = place.display() + " has a value that does not fit its type";
      } else if (aboutValue) {
        text =
            (rule.startsWith("cvc-attribute") ? "an attribute" : "the content")
                + " of "
                + place.display()
                + " does not fit its type: "
                + facet;
      }
      facet = "";
      if (!reported.contains(List.of(place.line(), place.column()))) {
        findings.error(
            "schema-violation",
            text.length() > 600 ? text.substring(0, 600) + "..." : text,
            place.line(),
            place.column());
      }
    }
    messages.clear();
  }

  private static String uri(@Nullable String uri) {
    return uri == null ? "" : uri;
  }
}
