package org.sdpng.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.transform.Source;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.model.Namespace;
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
      try {
        ShippedSchema shipped = new ShippedSchema(namespace);
        sources.put(namespace.uri(), new StAXSource(shipped));
        declared.put(namespace.uri(), shipped.globalElements());
      } catch (XMLStreamException failure) {
        throw new IllegalStateException("the schema of " + namespace + " is damaged", failure);
      }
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
      // A namespace that is loaded already is not loaded again, so no import of ours is followed.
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
}
