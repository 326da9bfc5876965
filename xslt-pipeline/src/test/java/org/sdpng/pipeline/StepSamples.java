package org.sdpng.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.sdpng.Result;
import org.sdpng.bridge.Bridge;
import org.sdpng.model.Description;

/** The descriptions that the tests share, and ways to run steps on them. */
final class StepSamples {
  static final Path FOLDER = Path.of("src/test/resources/descriptions");
  static final String BROWSER = read("browser.sdp");
  static final String PHONE = read("phone.xml");
  static final String UNTIDY = read("untidy.sdp");

  static final String HEAD = "v=0\no=- 1 1 IN IP4 10.0.0.1\ns=-\nc=IN IP4 10.0.0.1\nt=0 0\n";

  private StepSamples() {}

  /** Returns the messages of the warnings that some steps give, each on a line. */
  static String warnings(String input, String... steps) {
    return apply(input, steps).diagnostics().stream()
        .map(warning -> warning.message() + " [" + warning.code() + "]")
        .collect(Collectors.joining("\n"));
  }

  static Description description(String text) {
    return Bridge.standard().read(text).value();
  }

  static Result<Description> apply(String input, String... steps) {
    return Pipeline.of(steps).apply(description(input));
  }

  static String sdp(String input, String... steps) {
    return sdp(apply(input, steps).value());
  }

  static String sdp(Description description) {
    return Bridge.standard().toSdp(description).value().toString();
  }

  static String render(String input, String... steps) {
    return Pipeline.of(steps).render(description(input)).value();
  }

  /** Returns the lines that start with a match of a pattern. */
  static List<String> lines(String text, String start) {
    return text.lines().filter(line -> line.matches("(" + start + ").*")).toList();
  }

  /** Returns a text without the lines that start with a match of a pattern. */
  static String without(String text, String start) {
    return text.replaceAll("(?m)^(" + start + ").*\r?\n", "");
  }

  /** Writes a stylesheet whose body starts on line 2, and returns its path. */
  static Path stylesheet(Path file, String body) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(
        file,
        """
        <xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" \
        xmlns:f="urn:x-sdpng:functions" xmlns:rtp="http://www.iana.org/sdpng/rtp" \
        xmlns:xs="http://www.w3.org/2001/XMLSchema" \
        xpath-default-namespace="http://www.iana.org/sdpng" expand-text="yes">
        %s
        </xsl:stylesheet>
        """
            .formatted(body));
  }

  private static String read(String name) {
    try {
      return Files.readString(FOLDER.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
