package org.sdpng.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sdpng.Diagnostic;
import org.sdpng.SdpngException;
import org.sdpng.model.Namespace;

class ValidationTest {
  private static final SdpngXml XML = SdpngXml.standard();

  @TempDir Path folder;

  @Test
  void aSpaceThatDoesNotSeparateTokensIsPointedOut() {
    for (String space : List.of("\u00a0", "\u202f", "\u3000")) {
      byte[] document =
          Documents.of("<cap><x:a name='n'><x:f>A" + space + "B</x:f></x:a></cap><cfg/>");
      assertEquals(List.of("odd-space"), Documents.codes(XML.read(document).diagnostics()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          duplicate-name    | <cap><x:a name='n'/></cap><def><x:a name='n'/></def><cfg/>
          duplicate-name    | <cfg><component name='n'/><component name='n'/></cfg>
          duplicate-name    | <cfg><component name='a'><alt name='n'/></component><component name='b'><alt name='n'/></component></cfg>
          cyclic-ref        | <def><x:a name='n' ref='n'/></def><cfg/>
          wrong-ref-type    | <cap><x:a name='n'/></cap><def><x:b name='m' ref='n'/></def><cfg/>
          empty-range       | <cap><x:a name='n'><x:f min='2' max='1'/></x:a></cap><cfg/>
          invalid-value     | <cap><x:a name='n'><x:f val='1e9'/></x:a></cap><cfg/>
          invalid-value     | <cap><x:a name='n'><x:f val='1'>2</x:f></x:a></cap><cfg/>
          invalid-value     | <cap><audio:codec name='n'><audio:encoding status='maybe'>2</audio:encoding></audio:codec></cap><cfg/>
          choice-in-def     | <def><x:a name='n'><x:f>1 2</x:f></x:a></def><cfg/>
          choice-in-def     | <def><x:a name='n'><x:f min='1'/></x:a></def><cfg/>
          ref-and-content   | <cfg/><info><part type='t' ref='urn:x'>text</part></info>
          missing-type      | <cfg/><info><part/></info>
          misplaced-content | <cfg><alt name='n'/></cfg>
          misplaced-content | <cap><x:a name='n'><x:f><x:g/></x:f></x:a></cap><cfg/>
          misplaced-content | <cap><audio:codec name='n'><encoding>A</encoding></audio:codec></cap><cfg/>
          unknown-element   | <cap><audio:codec name='n'><audio:encodng>A</audio:encodng></audio:codec></cap><cfg/>
          unknown-element   | <cap><audio:codec name='n'><sdp:fmpt>A</sdp:fmpt></audio:codec></cap><cfg/>
          schema-violation  | <def><rtp:udp name='n'><rtp:pt>128</rtp:pt></rtp:udp></def><cfg/>
          schema-violation  | <def><rtp:udp name='n'><rtp:rtp-port>65536</rtp:rtp-port></rtp:udp></def><cfg/>
          schema-violation  | <def><rtp:udp name='n'><rtp:extmap id='x'>urn:x</rtp:extmap></rtp:udp></def><cfg/>
          schema-violation  | <cfg/><cap/>
          malformed-xml     | <cfg></cap>
          """)
  void aBrokenRuleIsOnePlacedError(String code, String body) {
    List<Diagnostic> found = XML.validate(Documents.of(body));
    assertEquals(List.of(code), Documents.codes(found), found.toString());
    assertTrue(found.get(0).isError());
    assertEquals(2, found.get(0).line());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          missing-name | <cfg><component/></cfg>
          missing-name | <cfg><component name='c'><alt/></component></cfg>
          missing-name | <cap><x:a/></cap><cfg/>
          missing-name | <def><x:a/></def><cfg/>
          dangling-ref | <def><x:a name='n' ref='nothing'/></def><cfg/>
          """)
  void whatTheDraftsOwnExamplesDoIsAnErrorOnlyWhenStrict(String code, String body) {
    assertEquals(
        List.of(code + " WARNING"),
        XML.validate(Documents.of(body)).stream().map(d -> d.code() + " " + d.severity()).toList());
    assertEquals(
        List.of(code + " ERROR"),
        XML.withStrict(true).validate(Documents.of(body)).stream()
            .map(d -> d.code() + " " + d.severity())
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <rtp:pt>128</rtp:pt>                        | the content of rtp:pt must be a payload type from 0 to 127, not '128'
          <rtp:pt>it's</rtp:pt>                       | the content of rtp:pt must be whole numbers, not 'it's'
          <rtp:rtp-port>loud</rtp:rtp-port>           | the content of rtp:rtp-port must be a port from 0 to 65535, not 'loud'
          <rtp:network>IP5</rtp:network>              | the content of rtp:network must be one of IP4, IP6, not 'IP5'
          <rtp:profile/>                              | the content of rtp:profile must be at least one word, not ''
          <sdp:title text='a'>b</sdp:title>           | the content of sdp:title must be empty, not 'b'
          <rtp:extmap id='x'>u</rtp:extmap>           | the attribute id of rtp:extmap must be a whole number from 0 to 65535, not 'x'
          <rtp:ip-addr ttl='256'>a</rtp:ip-addr>      | the attribute ttl of rtp:ip-addr must be a whole number from 0 to 255, not '256'
          <rtp:ip-addr net='a b'>a</rtp:ip-addr>      | the attribute net of rtp:ip-addr must be one word, not 'a b'
          <rtp:rid direction='up'>a</rtp:rid>         | the attribute direction of rtp:rid must be one of send, recv, not 'up'
          <rtp:extmap>u</rtp:extmap>                  | rtp:extmap needs the attribute id
          <rtp:pt size='1'>0</rtp:pt>                 | rtp:pt takes no attribute size; check the spelling, or give it a namespace of your own
          <sdp:attribute name='a'>b</sdp:attribute>   | the content of sdp:attribute must be empty
          <pt xmlns=''>0</pt>                         | 'pt' is in no namespace; give it its package's prefix, as in rtp:udp
          """)
  void aSchemaErrorIsInOurOwnWords(String feature, String message) {
    byte[] document = Documents.of("<def><rtp:udp name='n'>" + feature + "</rtp:udp></def><cfg/>");
    assertEquals(
        List.of(message), XML.validate(document).stream().map(Diagnostic::message).toList());
  }

  @Test
  void anElementOutOfOrderIsToldWhatMayCome() {
    assertEquals(
        "cap cannot stand here; what may come next is constraints or info",
        XML.validate(Documents.of("<cfg/><cap/>")).get(0).message());
  }

  @Test
  void everyPatternOfTheSchemasHasWords() throws IOException {
    List<String> patterns = new ArrayList<>();
    try (Stream<Path> schemas = Files.list(Path.of("../schemas"))) {
      for (Path schema : schemas.filter(Files::isRegularFile).toList()) {
        Pattern.compile("pattern\\s+value=\"([^\"]*)")
            .matcher(Files.readString(schema))
            .results()
            .forEach(found -> patterns.add(found.group(1)));
      }
    }
    assertFalse(patterns.isEmpty());
    assertEquals(
        List.of(),
        patterns.stream()
            .filter(pattern -> SchemaWords.pattern(pattern).contains("schema"))
            .toList());
  }

  @Test
  void anElementOfTheStructureInNoNamespaceIsToldSo() {
    String message =
        XML.validate(Documents.of("<cfg><component name='c'><alt xmlns=''/></component></cfg>"))
            .get(0)
            .message();
    assertTrue(
        message.startsWith("'alt' is in no namespace, so it is not SDPng's; declare xmlns="),
        message);
  }

  @Test
  void anotherRootIsRefused() {
    assertEquals(
        List.of("not-a-description"),
        Documents.codes(XML.validate("<sdpng><cfg/></sdpng>".getBytes(UTF_8))));
  }

  @Test
  void aDocumentNeedsCfg() {
    assertEquals(
        List.of("missing-cfg", "schema-violation"),
        Documents.codes(XML.validate(Documents.of(""))));
  }

  @Test
  void allProblemsAreReportedTogetherInOrder() {
    List<Diagnostic> found =
        XML.validate(
            Documents.of(
                """
                <def>
                  <rtp:udp name='a' ref='b'><rtp:pt>x</rtp:pt></rtp:udp>
                  <rtp:udp name='b' ref='a'/>
                  <rtp:udp name='c' ref='a'/>
                </def><cfg><component/></cfg>\
                """));
    assertEquals(
        List.of("3:3 cyclic-ref", "3:29 schema-violation", "4:3 cyclic-ref", "6:12 missing-name"),
        found.stream().map(d -> d.line() + ":" + d.column() + " " + d.code()).toList());
  }

  @Test
  void aBadKeyIsNotPrinted() {
    String crypto =
        "<s:crypto xmlns:s='urn:x-sdpng:sdes' tag='1' key='inline:secret two'>SUITE</s:crypto>";
    List<Diagnostic> found =
        XML.validate(Documents.of("<def><rtp:udp name='n'>" + crypto + "</rtp:udp></def><cfg/>"));
    assertEquals(List.of("schema-violation"), Documents.codes(found));
    assertFalse(found.toString().contains("secret"));
  }

  @Test
  void aUsersPackageInTheStyleOfTheDraftIsEnforced() throws IOException {
    SdpngXml xml = XML.withSchema(schema("urn:example:x"));
    assertEquals(
        List.of(),
        xml.validate(
            Documents.of(
                "<cap><x:udp name='n'><x:colour status='opt'>red</x:colour></x:udp></cap><cfg/>")));
    assertEquals(
        List.of("schema-violation"),
        Documents.codes(
            xml.validate(
                Documents.of(
                    "<cap><x:udp name='n'><x:colour>blue</x:colour></x:udp></cap><cfg/>"))));
  }

  @Test
  void aUsersPackageReplacesOursOfTheSameNamespace() throws IOException {
    byte[] document =
        Documents.of("<cap><rtp:udp name='n'><rtp:colour>red</rtp:colour></rtp:udp></cap><cfg/>");
    assertEquals(List.of("unknown-element"), Documents.codes(XML.validate(document)));
    assertEquals(List.of(), XML.withSchema(schema(Namespace.RTP.uri())).validate(document));
  }

  @Test
  void aMissingSchemaIsNamed() {
    assertTrue(
        assertThrows(SdpngException.class, () -> XML.withSchema(folder.resolve("none.xsd")))
            .getMessage()
            .contains("none.xsd does not exist"));
  }

  private Path schema(String namespace) throws IOException {
    return Files.writeString(
        folder.resolve("package.xsd"),
        """
        <schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:s="http://www.iana.org/sdpng" targetNamespace="%s" elementFormDefault="qualified">
          <import namespace="http://www.iana.org/sdpng" schemaLocation="sdpng-base.xsd"/>
          <element name="udp" substitutionGroup="s:definition">
            <complexType><complexContent><extension base="s:Definition"><all>
              <element name="colour">
                <complexType><simpleContent><restriction base="s:tokenlist"><enumeration value="red"/></restriction></simpleContent></complexType>
              </element>
              <element name="rate" type="s:optnumrange" minOccurs="0"/>
            </all></extension></complexContent></complexType>
          </element>
        </schema>\
        """
            .formatted(namespace));
  }
}
