package org.sdpng.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.SdpngException;

class GuardTest {
  private static final SdpngXml XML = SdpngXml.standard();

  @TempDir Path folder;

  @Test
  void entityDeclarationsAreRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("private.txt"), "private");
    String document =
        "<!DOCTYPE sdpng [<!ENTITY e SYSTEM '"
            + file.toUri()
            + "'>]>"
            + Documents.ROOT
            + "<cfg/><info><part type='t'>&e;</part></info></sdpng>";
    assertEquals(
        List.of("entity-declaration"),
        Documents.codes(
            assertThrows(SdpngException.class, () -> XML.read(document.getBytes(UTF_8)))
                .diagnostics()));
  }

  @Test
  void neitherADoctypeNorASchemaLocationIsFollowed() throws IOException {
    URI broken =
        Files.writeString(folder.resolve("broken"), "<<< neither a DTD nor a schema").toUri();
    String hint =
        " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='urn:example:x "
            + broken
            + "'";
    String document =
        "<!DOCTYPE sdpng SYSTEM '"
            + broken
            + "'>"
            + Documents.ROOT
            + "<cap><x:a name='n'"
            + hint
            + "/></cap><cfg/></sdpng>";
    assertEquals(List.of(), XML.validate(document.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      XML_BYTES       | 50 | <cfg/>
      XML_DEPTH       | 4  | <cfg/><info><part type='t'><a><b/></a></part></info>
      XML_ELEMENTS    | 3  | <cfg><component name='a'/><component name='b'/></cfg>
      NUMBER_DIGITS   | 3  | <cap><x:a name='n'><x:f val='12.34'/></x:a></cap><cfg/>
      """)
  void readingAndWritingHoldToTheSameLimit(Limit limit, int value, String body) {
    SdpngXml limited = XML.withLimits(Limits.standard().with(limit, value));
    LimitException refused =
        assertThrows(LimitException.class, () -> limited.read(Documents.of(body)));
    assertEquals(limit, refused.limit());
    assertTrue(refused.getMessage().contains("--limit " + limit.key()));
    assertEquals(
        limit,
        assertThrows(LimitException.class, () -> limited.write(Documents.read(body))).limit());
  }

  @Test
  void aChainMayBeAsLongAsItsLimitAndNoLonger() {
    byte[] document =
        Documents.of(
            "<def><x:a name='a' ref='b'/><x:a name='b' ref='c'/><x:a name='c' ref='d'/><x:a name='d'/></def><cfg/>");
    assertEquals(
        List.of(),
        XML.withLimits(Limits.standard().with(Limit.REFERENCE_CHAIN, 3)).validate(document));
    assertThrows(
        LimitException.class,
        () -> XML.withLimits(Limits.standard().with(Limit.REFERENCE_CHAIN, 2)).read(document));
  }

  @Test
  void diagnosticsPastTheirLimitAreCounted() {
    List<Diagnostic> found =
        XML.withLimits(Limits.standard().with(Limit.DIAGNOSTICS, 2))
            .validate(Documents.of("<cfg>" + "<component/>".repeat(5) + "</cfg>"));
    assertEquals(
        List.of("missing-name", "missing-name", "more-diagnostics"), Documents.codes(found));
    assertTrue(found.get(2).message().startsWith("3 more"));
  }

  @Test
  void controlCharactersNeverReachAMessage() {
    String message =
        XML.validate(Documents.of("<def><x:a name='n' ref='&#x9b;2J&#10;'/></def><cfg/>"))
            .get(0)
            .message();
    assertTrue(
        message.contains("u009B2J") && message.chars().noneMatch(Character::isISOControl), message);
  }
}
