package org.sdpng.bridge;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sdpng.Result;
import org.sdpng.input.Format;
import org.sdpng.xml.SdpngXml;

/**
 * Documents that a release wrote. They must give the same SDP for ever, so neither file of a pair
 * may be changed.
 */
class StoredDocumentsTest {
  static List<Path> documents() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/stored"))) {
      return files.filter(file -> file.toString().endsWith(".xml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("documents")
  void aStoredDocumentIsValidAndGivesItsSdp(Path document) throws IOException {
    byte[] xml = Files.readAllBytes(document);
    assertEquals(List.of(), SdpngXml.standard().validate(xml));
    Result<byte[]> sdp = Trips.BRIDGE.write(Trips.BRIDGE.read(xml).value(), Format.SDP);
    assertArrayEquals(
        Files.readAllBytes(Path.of(document.toString().replace(".xml", ".sdp"))), sdp.value());
    assertEquals(List.of(), sdp.diagnostics());
  }
}
