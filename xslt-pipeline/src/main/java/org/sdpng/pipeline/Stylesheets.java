package org.sdpng.pipeline;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The stylesheets that ship. Each describes itself in its comments. */
final class Stylesheets {
  static final List<String> STEPS =
      List.of(
          "keep-codecs",
          "drop-codecs",
          "prefer-codecs",
          "set-fmtp",
          "set-bandwidth",
          "set-ptime",
          "set-direction",
          "disable-media",
          "replace-address",
          "drop-candidates",
          "drop-attributes",
          "redact",
          "flatten",
          "to-conneg",
          "to-html",
          "set-port",
          "next-version");

  /** What the URI of a shipped stylesheet starts with. */
  static final String BASE = "sdpng:/";

  private static final Pattern FILE_NAME = Pattern.compile("[a-z-]+\\.xsl|sdpng-vocabulary\\.json");

  private Stylesheets() {}

  /** Returns the content of the shipped file with a name, or null. */
  static byte @Nullable [] read(String fileName) {
    return FILE_NAME.matcher(fileName).matches() ? resource("stylesheets/" + fileName) : null;
  }

  /**
   * Returns as much of a shipped file as a shipped step needs, or null. See {@link StepTrimmer}.
   */
  static byte @Nullable [] readFor(String step, String fileName) {
    return fileName.endsWith(".xsl") && FILE_NAME.matcher(fileName).matches()
        ? resource("trimmed/" + step + "/" + fileName)
        : read(fileName);
  }

  private static byte @Nullable [] resource(String path) {
    try (InputStream in = Stylesheets.class.getResourceAsStream(path)) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first comment sums the step up, and the one before each parameter explains that. */
  static ShippedStep describe(String step) {
    byte[] content = Objects.requireNonNull(read(step + ".xsl"), step);
    List<String> comments = new ArrayList<>();
    List<ShippedStep.Parameter> parameters = new ArrayList<>();
    try {
      XMLStreamReader xml =
          XMLInputFactory.newDefaultFactory()
              .createXMLStreamReader(new ByteArrayInputStream(content));
      int depth = 0;
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.COMMENT) {
          comments.add(xml.getText().strip());
        } else if (event == END_ELEMENT) {
          depth--;
        } else if (event == START_ELEMENT && ++depth == 2 && xml.getLocalName().equals("param")) {
          parameters.add(
              new ShippedStep.Parameter(
                  xml.getAttributeValue(null, "name"),
                  "yes".equals(xml.getAttributeValue(null, "required")),
                  comments.get(comments.size() - 1)));
        }
      }
    } catch (XMLStreamException e) {
      throw new IllegalStateException("the shipped step " + step + " is damaged", e);
    }
    return new ShippedStep(step, comments.get(0), parameters);
  }
}
