package org.sdpng.xml;

import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.model.Namespace;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/**
 * The compiled schemas: the standard packages, and a user's.
 *
 * @param added the user's files
 * @param declared the global elements of each standard package that the user has not replaced
 */
record Schemas(Schema schema, List<Path> added, Map<String, Set<String>> declared) {
  static final String LOCALE = "http://apache.org/xml/properties/locale";

  private static final String FULL_CHECKING =
      "http://apache.org/xml/features/validation/schema-full-checking";

  private static final class Standard {
    static final Schemas INSTANCE = with(List.of());
  }

  static Schemas standard() {
    return Standard.INSTANCE;
  }

  static Schemas with(List<Path> added) {
    Map<String, Source> sources = new LinkedHashMap<>();
    Map<String, Set<String>> declared = new HashMap<>();
    for (Namespace namespace : Namespace.values()) {
      String file =
          namespace == Namespace.BASE
              ? "sdpng-base.xsd"
              : "sdpng-" + namespace.name().toLowerCase(Locale.ROOT) + "-pkg.xsd";
      sources.put(
          namespace.uri(),
          new StreamSource(new ByteArrayInputStream(shipped(file)), location(file)));
      declared.put(namespace.uri(), globalElements(file, new HashSet<>()));
    }
    for (Path path : added) {
      byte[] bytes = read(path);
      String namespace = targetNamespace(bytes, path);
      sources.put(
          namespace, new StreamSource(new ByteArrayInputStream(bytes), path.toUri().toString()));
      declared.remove(namespace);
    }
    try {
      SchemaFactory factory = SchemaFactory.newDefaultInstance();
      factory.setProperty(LOCALE, Locale.ROOT);
      // The shipped schemas get the costly checks in the tests, and with any package that is added.
      factory.setFeature(FULL_CHECKING, !added.isEmpty());
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
      // A namespace that is loaded already is not loaded again, so only includes reach this.
      factory.setResourceResolver(
          (type, namespace, publicId, systemId, base) ->
              base != null && base.startsWith(location("")) ? input(systemId) : null);
      return new Schemas(
          factory.newSchema(sources.values().toArray(Source[]::new)), List.copyOf(added), declared);
    } catch (SAXParseException failure) {
      throw new SdpngException(
          "bad-schema",
          "the schema "
              + failure.getSystemId()
              + " does not compile, at line "
              + failure.getLineNumber()
              + ": "
              + failure.getMessage());
    } catch (SAXException failure) {
      throw new SdpngException("bad-schema", "the schemas do not compile: " + failure.getMessage());
    }
  }

  private static LSInput input(String file) {
    try {
      LSInput input =
          ((DOMImplementationLS)
                  DocumentBuilderFactory.newDefaultInstance()
                      .newDocumentBuilder()
                      .getDOMImplementation())
              .createLSInput();
      input.setByteStream(new ByteArrayInputStream(shipped(file)));
      input.setSystemId(location(file));
      return input;
    } catch (ParserConfigurationException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private static Set<String> globalElements(String file, Set<String> names) {
    Cursor cursor = new Cursor(shipped(file), Limits.standard());
    cursor.next();
    for (int event = cursor.next(); event != END_DOCUMENT; event = cursor.next()) {
      if (event == START_ELEMENT) {
        if (cursor.reader.getLocalName().equals("element")) {
          names.add(cursor.reader.getAttributeValue(null, "name"));
        } else if (cursor.reader.getLocalName().equals("include")) {
          globalElements(cursor.reader.getAttributeValue(null, "schemaLocation"), names);
        }
        cursor.skip();
      }
    }
    return names;
  }

  private static String targetNamespace(byte[] schema, Path path) {
    try {
      Cursor cursor = new Cursor(schema, Limits.standard());
      cursor.next();
      String namespace = cursor.reader.getAttributeValue(null, "targetNamespace");
      if (namespace == null || namespace.equals(Namespace.BASE.uri())) {
        throw cursor.error("bad-schema", "a package needs a targetNamespace of its own");
      }
      return namespace;
    } catch (SdpngException failure) {
      throw new SdpngException(
          "bad-schema",
          "the schema " + path + " cannot be used: " + failure.diagnostics().get(0).message());
    }
  }

  private static byte[] read(Path path) {
    try {
      return Files.readAllBytes(path);
    } catch (IOException failure) {
      throw new SdpngException(
          "bad-schema",
          "the schema " + path + (Files.exists(path) ? " cannot be read" : " does not exist"));
    }
  }

  private static String location(String file) {
    return "sdpng:/" + file;
  }

  private static byte[] shipped(String file) {
    try (InputStream in =
        Objects.requireNonNull(Schemas.class.getResourceAsStream("schemas/" + file), file)) {
      return in.readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
