package org.sdpng.facade;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sdpng.Diagnostic;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.negotiation.Collapse;

class SdpngTest {
  @TempDir Path folder;

  static String sdp(int host, String formats) {
    return "v=0\r\no=- %d 1 IN IP4 192.0.2.%1$d\r\ns=-\r\nc=IN IP4 192.0.2.%1$d\r\nt=0 0\r\nm=audio 500%1$d RTP/AVP %s\r\n"
        .formatted(host, formats);
  }

  static List<String> codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::code).toList();
  }

  @Test
  void textBytesAndFilesConvertAlikeAndComeBack() throws IOException {
    String sdp = sdp(2, "0 8").replace("\r", "");
    Result<String> xml = Sdpng.toSdpng(sdp);
    assertEquals(List.of("line-end"), codes(xml.diagnostics()));
    assertEquals(xml, Sdpng.toSdpng(sdp.getBytes(UTF_8)));
    assertEquals(xml, Sdpng.toSdpng(Files.writeString(folder.resolve("a.sdp"), sdp)));
    assertEquals(sdp, Sdpng.toSdp(xml.value()).value().toString());
    assertEquals(
        sdp,
        Sdpng.toSdp(Files.writeString(folder.resolve("a.xml"), xml.value())).value().toString());
  }

  @Test
  void bytesInAnotherCharacterSetComeBack() {
    byte[] sdp =
        sdp(2, "0")
            .replace("s=-", "s=caf\u00e9")
            .replace("m=", "a=charset:ISO-8859-1\r\nm=")
            .getBytes(ISO_8859_1);
    assertArrayEquals(sdp, Sdpng.toSdp(Sdpng.toSdpng(sdp).value()).value().toBytes());
  }

  @Test
  void aStringIsNotDecodedAgain() {
    String sdp = sdp(2, "0").replace("s=-", "s=caf\u00e9");
    assertEquals(
        sdp,
        Sdpng.toSdp(Sdpng.toSdpng(sdp).value().replace("UTF-8", "ISO-8859-1")).value().toString());
  }

  @Test
  void eitherFormatIsValidated() {
    assertEquals(List.of(), Sdpng.validate(sdp(2, "0")));
    assertEquals(List.of("missing-rtpmap"), codes(Sdpng.validate(sdp(2, "96"))));
    String xml = Sdpng.toSdpng(sdp(2, "0")).value();
    assertEquals(List.of(), Sdpng.validate(xml));
    assertEquals(
        List.of("dangling-ref"),
        codes(Sdpng.validate(xml.replace("ref=\"pcmu\"", "ref=\"other\""))));
  }

  @Test
  void aCollapseNamesThePartyThatADiagnosticIsAbout() throws IOException {
    Result<Collapse> common = Sdpng.collapse(sdp(2, "0 8"), sdp(4, "8 9").replace("\r", ""));
    assertFalse(common.value().isEmpty());
    assertEquals(1, common.diagnostics().size());
    assertTrue(common.diagnostics().get(0).message().startsWith("party 2: "));
    assertTrue(
        Sdpng.collapse(sdp(2, "0").getBytes(UTF_8), sdp(4, "8").getBytes(UTF_8)).value().isEmpty());
    Path good = Files.writeString(folder.resolve("good.sdp"), sdp(2, "0"));
    Path bad = Files.writeString(folder.resolve("bad.sdp"), "nothing");
    assertTrue(
        assertThrows(SdpngException.class, () -> Sdpng.collapse(good, bad))
            .getMessage()
            .contains(bad + ": "));
    assertThrows(NoSuchFileException.class, () -> Sdpng.collapse(good, folder.resolve("none")));
  }

  @Test
  void aLogHasItsCallsAndIsNeverReadAsOneDescription() {
    String headers =
        "Via: SIP/2.0/UDP 192.0.2.2;branch=z9hG4bK1\r\n"
            + "From: <sip:a@example.com>;tag=1\r\n"
            + "To: <sip:b@example.com>%s\r\n"
            + "Call-ID: one\r\n"
            + "CSeq: 1 INVITE\r\n"
            + "Content-Type: application/sdp\r\n\r\n";
    String log =
        "INVITE sip:b@example.com SIP/2.0\r\n"
            + headers.formatted("")
            + sdp(2, "0")
            + "\r\nSIP/2.0 200 OK\r\n"
            + headers.formatted(";tag=2")
            + sdp(4, "8");
    assertEquals(
        List.of("one"), Sdpng.calls(log).value().calls().stream().map(call -> call.id()).toList());
    assertEquals(sdp(2, "0").strip(), Sdpng.toSdp(log).value().toString().strip());
    assertTrue(codes(Sdpng.read(log).diagnostics()).contains("several-descriptions"));
  }

  @Test
  void descriptionsBackToBackAreConvertedWholeButNotActedOnAsOne() {
    String two = sdp(2, "0") + sdp(4, "8");
    assertEquals(two, Sdpng.toSdp(Sdpng.toSdpng(two).value()).value().toString());
    assertEquals(1, Sdpng.read(two).value().components().size());
    MediaSession call = Sdpng.session(sdp(6, "0 8"));
    call.answer(two);
    assertEquals(1, call.media().size());
    assertTrue(codes(call.warnings()).contains("several-descriptions"));
  }
}
