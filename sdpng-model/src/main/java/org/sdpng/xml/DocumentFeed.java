package org.sdpng.xml;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.sdpng.internal.Findings;
import org.sdpng.model.Markup;
import org.sdpng.text.Printable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.LocatorImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Hands a document to JAXB, with each package element renamed to its stand-in. It keeps what JAXB
 * would lose: real names, places, prefixes and wildcard content. What has no place in SDPng is
 * reported and left out.
 */
final class DocumentFeed extends XMLFilterImpl {
  /**
   * JAXB acts on {@code xsi:type} and drops the other xsi attributes, so they pass under this name.
   */
  static final String HIDDEN_XSI = "urn:x-sdpng:xsi";

  private static final List<String> SECTIONS = List.of("cap", "def", "cfg", "constraints", "info");
  private static final List<String> STRUCTURE = List.of("component", "alt", "part");

  final Map<String, String> namespaces = new HashMap<>();
  final List<Markup.Element> constraints = new ArrayList<>();
  final List<List<Markup>> partContents = new ArrayList<>();

  private final Map<String, List<Place>> places = new HashMap<>();
  private final Cursor cursor;
  private final XMLStreamReader reader;
  private final Findings findings;
  private final AttributesImpl attributes = new AttributesImpl();
  private List<Place> section = new ArrayList<>();

  DocumentFeed(Cursor cursor, Findings findings) {
    this.cursor = cursor;
    this.reader = cursor.reader;
    this.findings = findings;
  }

  /** Returns the places of the bound elements below a section, in document order. */
  Iterator<Place> places(String sectionName) {
    return places.getOrDefault(sectionName, List.of()).iterator();
  }

  @Override
  public void setFeature(String name, boolean value) {
    // There is nothing to switch.
  }

  /** Woodstox interns names, and JAXB is quicker when told so. */
  @Override
  public boolean getFeature(String name) {
    return name.endsWith("/string-interning") || name.endsWith("/namespaces");
  }

  @Override
  public void parse(InputSource unused) throws SAXException {
    cursor.next();
    Place root = cursor.place();
    if (!isBase("sdpng")) {
      throw cursor.error(
          "not-a-description",
          "this is XML but not SDPng: the root must be <sdpng xmlns=\""
              + BaseContext.BASE
              + "\">, not "
              + Printable.quote(root.element().toString()));
    }
    getContentHandler().setDocumentLocator(new LocatorImpl());
    startDocument();
    start("sdpng");
    while (nextChild()) {
      String name = reader.getLocalName();
      if (isBase(name) && SECTIONS.contains(name) && !places.containsKey(name)) {
        section(name);
      } else {
        misplaced("sdpng holds cap, def, cfg, constraints and info, each once");
      }
    }
    end("sdpng");
    cursor.next();
    endDocument();
    if (!places.containsKey("cfg")) {
      findings.irregular(
          "missing-cfg",
          "there is no cfg element; add one, even if it is empty",
          root.line(),
          root.column());
    }
  }

  private void section(String name) throws SAXException {
    section = new ArrayList<>();
    places.put(name, section);
    if (reader.getAttributeCount() > 0) {
      Place at = cursor.place();
      findings.irregular(
          "misplaced-content",
          name + " takes no attributes, and these are ignored; remove them",
          at.line(),
          at.column());
    }
    start(name);
    while (nextChild()) {
      switch (name) {
        case "cfg" -> component();
        case "constraints" -> constraint();
        case "info" -> part();
        default -> definition();
      }
    }
    end(name);
  }

  private void component() throws SAXException {
    if (!isBase("component")) {
      misplaced("cfg holds only component elements");
      return;
    }
    startPlaced("component");
    while (nextChild()) {
      if (isBase("alt")) {
        startPlaced("alt");
        while (nextChild()) {
          definition();
        }
        end("alt");
      } else {
        misplaced("a component holds only alt elements");
      }
    }
    end("component");
  }

  private void definition() throws SAXException {
    if (requirePackage()) {
      startPlaced(BaseContext.DEFINITION);
      while (nextChild()) {
        feature();
      }
      end(BaseContext.DEFINITION);
    }
  }

  private void feature() throws SAXException {
    if (requirePackage()) {
      startPlaced(BaseContext.FEATURE);
      for (int event = cursor.next(); event != END_ELEMENT; event = cursor.next()) {
        if (event == START_ELEMENT) {
          misplaced("a feature holds tokens, not elements");
        } else {
          characters(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
        }
      }
      end(BaseContext.FEATURE);
    }
  }

  private void constraint() {
    if (requirePackage()) {
      constraints.add(MarkupReader.element(cursor));
    }
  }

  private void part() throws SAXException {
    if (isBase("part")) {
      startPlaced("part");
      partContents.add(MarkupReader.content(cursor));
      end("part");
    } else {
      misplaced("info holds only part elements");
    }
  }

  /** Moves to the next child element, or returns false at the parent's end tag. */
  private boolean nextChild() {
    int event = cursor.next();
    for (; event == XMLStreamConstants.CHARACTERS; event = cursor.next()) {
      if (!reader.isWhiteSpace()) {
        Location at = reader.getLocation();
        findings.error(
            "misplaced-content",
            "text cannot stand here; put it in a feature or a part",
            at.getLineNumber(),
            at.getColumnNumber());
      }
    }
    return event == START_ELEMENT;
  }

  private boolean isBase(String name) {
    return name.equals(reader.getLocalName()) && BaseContext.BASE.equals(reader.getNamespaceURI());
  }

  private boolean requirePackage() {
    String uri = reader.getNamespaceURI();
    if (uri == null || uri.isEmpty() || uri.equals(BaseContext.BASE)) {
      misplaced("only an element of a package can, so give it its package's prefix");
      return false;
    }
    return true;
  }

  private void misplaced(String rule) {
    Place at = cursor.place();
    String cause = " cannot stand here: " + rule;
    if (at.element().getNamespaceURI().isEmpty()) {
      cause =
          STRUCTURE.contains(at.element().getLocalPart())
                  || SECTIONS.contains(at.element().getLocalPart())
              ? " is in no namespace, so it is not SDPng's; declare xmlns=\""
                  + BaseContext.BASE
                  + "\" where it is written, in a stylesheet too"
              : " is in no namespace; give it its package's prefix, as in rtp:udp";
    }
    findings.error(
        "misplaced-content", Printable.quote(at.display()) + cause, at.line(), at.column());
    cursor.skip();
  }

  private void startPlaced(String name) throws SAXException {
    section.add(cursor.place());
    start(name);
  }

  private void start(String name) throws SAXException {
    for (int i = 0; i < reader.getNamespaceCount(); i++) {
      String prefix = reader.getNamespacePrefix(i);
      String uri = reader.getNamespaceURI(i);
      if (prefix != null && uri != null && Prefixes.isForeign(prefix, uri)) {
        namespaces.putIfAbsent(prefix, uri);
      }
    }
    attributes.clear();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      String uri = Objects.toString(reader.getAttributeNamespace(i), "");
      String local = reader.getAttributeLocalName(i);
      attributes.addAttribute(
          uri.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI) ? HIDDEN_XSI : uri,
          local,
          local,
          "CDATA",
          reader.getAttributeValue(i));
    }
    startElement(BaseContext.BASE, name, name, attributes);
  }

  private void end(String name) throws SAXException {
    endElement(BaseContext.BASE, name, name);
  }
}
