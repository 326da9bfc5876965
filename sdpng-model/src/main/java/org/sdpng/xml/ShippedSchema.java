package org.sdpng.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.codehaus.stax2.XMLStreamReader2;
import org.sdpng.internal.XmlParsers;
import org.sdpng.model.Namespace;

/**
 * Reads a standard package's schema as one document, with the files that it includes in place of
 * their {@code include} elements. Those have the same prefixes and imports, and include no others.
 * Documentation is left out, since the compiler would copy it all.
 */
final class ShippedSchema extends StreamReaderDelegate {
  private final XMLStreamReader main;
  private final Set<String> globalElements = new HashSet<>();

  /** The number of open elements, {@code xsd:schema} included. */
  private int depth;

  ShippedSchema(Namespace namespace) throws XMLStreamException {
    super(
        open(
            namespace == Namespace.BASE
                ? "sdpng-base.xsd"
                : "sdpng-" + namespace.name().toLowerCase(Locale.ROOT) + "-pkg.xsd"));
    main = getParent();
  }

  /** Returns the names of the global elements. The set fills as the schema is read. */
  Set<String> globalElements() {
    return globalElements;
  }

  @Override
  public int next() throws XMLStreamException {
    int event = super.next();
    while ((event == START_ELEMENT && passOver()) || (event == END_ELEMENT && leaveIncluded())) {
      event = super.next();
    }
    if (event == END_ELEMENT) {
      depth--;
    } else if (event == START_ELEMENT && ++depth == 2 && getLocalName().equals("element")) {
      globalElements.add(getAttributeValue(null, "name"));
    }
    return event;
  }

  /** Moves past an element that the compiler is not shown, or returns false for any other. */
  private boolean passOver() throws XMLStreamException {
    String name = getLocalName();
    if (name.equals("include")) {
      XMLStreamReader included = open(getAttributeValue(null, "schemaLocation"));
      skipElement();
      included.nextTag();
      setParent(included);
    } else if (name.equals("annotation") || (name.equals("import") && getParent() != main)) {
      skipElement();
    } else {
      return false;
    }
    return true;
  }

  /** Returns to the main file, if this end tag is the last of an included one. */
  private boolean leaveIncluded() {
    boolean ended = depth == 1 && getParent() != main;
    if (ended) {
      setParent(main);
    }
    return ended;
  }

  private void skipElement() throws XMLStreamException {
    ((XMLStreamReader2) getParent()).skipElement();
  }

  private static XMLStreamReader open(String file) throws XMLStreamException {
    try (InputStream in = ShippedSchema.class.getResourceAsStream("schemas/" + file)) {
      return XmlParsers.pull(Objects.requireNonNull(in, file).readAllBytes());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
