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
import org.sdpng.internal.XmlParsers;
import org.sdpng.model.Namespace;

/**
 * Reads a standard package's schema as one document, with the files that it includes in place of
 * their {@code include} elements. Those have the same prefixes and imports, and include no others.
 */
final class ShippedSchema extends StreamReaderDelegate {
  /** The depth of the children of {@code xsd:schema}. */
  private static final int TOP_LEVEL = 2;

  private final XMLStreamReader main;
  private final Set<String> globalElements = new HashSet<>();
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
    boolean included = getParent() != main;
    if (event == END_ELEMENT && included && depth < TOP_LEVEL) {
      setParent(main);
      return next();
    }
    if (event == END_ELEMENT) {
      depth--;
    } else if (event == START_ELEMENT) {
      if (depth + 1 == TOP_LEVEL) {
        String name = getLocalName();
        if (name.equals("include")) {
          XMLStreamReader other = open(getAttributeValue(null, "schemaLocation"));
          main.nextTag();
          other.nextTag();
          setParent(other);
          return next();
        } else if (name.equals("import") && included) {
          nextTag();
          return next();
        } else if (name.equals("element")) {
          globalElements.add(getAttributeValue(null, "name"));
        }
      }
      depth++;
    }
    return event;
  }

  private static XMLStreamReader open(String file) throws XMLStreamException {
    try (InputStream in = ShippedSchema.class.getResourceAsStream("schemas/" + file)) {
      return XmlParsers.pull(Objects.requireNonNull(in, file).readAllBytes());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
