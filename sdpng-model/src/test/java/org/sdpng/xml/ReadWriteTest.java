package org.sdpng.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.xml.bind.JAXBContext;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sdpng.SdpngException;
import org.sdpng.jaxb.Sdpng;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.References;
import org.sdpng.model.Value;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.diff.Diff;

class ReadWriteTest {
  private static final SdpngXml XML = SdpngXml.standard();
  private static final QName THING = new QName("urn:example:x", "thing", "x");
  private static final String EVERYTHING =
      """
      <sdpng xmlns="http://www.iana.org/sdpng" xmlns:audio="http://www.iana.org/sdpng/audio" xmlns:rtp="http://www.iana.org/sdpng/rtp"
          xmlns:con="urn:x-sdpng:constraints" xmlns:x="urn:example:x" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="urn:example:x x.xsd" owner="a@example.com" id="7" version="2">
        <cap>
          <audio:codec name="wide" endpoint="a">
            <audio:encoding>L16</audio:encoding>
            <audio:sampling>16000 48000</audio:sampling>
            <audio:bitrate min="6.5" max="64"/>
            <audio:silence-suppression status="opt">true</audio:silence-suppression>
            <x:depth val="24" x:unit="bit"/>
          </audio:codec>
          <x:thing name="odd"><x:floor min="1" note="two&#10;lines &amp; &lt;more&gt; \u00e9"/></x:thing>
        </cap>
        <def><rtp:udp name="here"><rtp:ip-addr>::1</rtp:ip-addr></rtp:udp></def>
        <cfg>
          <component name="voice" media="audio" status="sendonly" endpoint="a">
            <alt name="first" status="available" endpoint="b" media="application">\
      <audio:codec ref="wide"/><rtp:udp ref="here"><rtp:pt>96</rtp:pt></rtp:udp></alt>
          </component>
          <component name="empty" media="video" status="unused"/>
        </cfg>
        <constraints><con:at-most count="1" of="wide"/><x:rule><x:never a="b"/></x:rule></constraints>
        <info>
          <part type="MPEG-7"><Mpeg7 xmlns="urn:mpeg:mpeg7:schema:2001" xmlns:m="urn:m" xsi:type="m:T">\
      <Title xml:lang="en">A <b xmlns="">bold</b> one</Title></Mpeg7></part>
          <part type="TV-Anytime" ref="http://example.com/guide"/>
          <part type="SDP">s=]]&gt;</part>
        </info>
      </sdpng>""";

  @Test
  void whateverWasReadIsWrittenAsUtf8() {
    String latin =
        "<?xml version='1.0' encoding='ISO-8859-1'?>"
            + Documents.ROOT
            + "<cfg><component name='\u00e9&#x1F4DE;&#9;\"'/></cfg></sdpng>";
    String written = new String(XML.write(XML.read(latin.getBytes(ISO_8859_1)).value()), UTF_8);
    assertTrue(
        written.contains("encoding=\"UTF-8\"")
            && written.contains("name=\"\u00e9\ud83d\udcde&#9;&quot;\""),
        written);
  }

  @Test
  void allFiveSectionsSurviveReadingAndWriting() {
    Description description = XML.read(EVERYTHING.getBytes(UTF_8)).value();
    byte[] written = XML.write(description);
    Diff diff =
        DiffBuilder.compare(EVERYTHING)
            .withTest(written)
            .ignoreElementContentWhitespace()
            .checkForIdentical()
            .build();
    assertFalse(diff.hasDifferences(), diff.toString());
    assertEquals(description, XML.read(written).value());
    assertEquals(List.of(), XML.validate(written));
  }

  @Test
  void valueTypesAreInferredWithoutASchema() {
    Definition thing =
        Documents.read(
                "<cap><x:thing name='t'><x:a> one </x:a><x:b>one\ttwo</x:b><x:c val='64.0'/><x:d max='30' status='opt'/></x:thing></cap><cfg/>")
            .capabilities()
            .get(0);
    assertEquals(
        List.of(
            new Value.Token("one"),
            new Value.TokenSet(List.of("one", "two")),
            new Value.Numeric(new BigDecimal("64")),
            new Value.Range(null, new BigDecimal("30"))),
        thing.features().stream().map(Feature::value).toList());
    assertEquals(
        List.of(false, false, false, true),
        thing.features().stream().map(Feature::optional).toList());
  }

  @Test
  void referencesInheritAndTheNearerValueWins() {
    Description description =
        Documents.read(
            """
        <cap><x:thing name='base'><x:a>1</x:a><x:b>1</x:b><x:c>1</x:c></x:thing></cap>
        <def><x:thing name='middle' ref='x:base'><x:b>2</x:b><x:c>2</x:c></x:thing></def>
        <cfg><component name='c'><alt name='a'><x:thing ref='middle'><x:c>3</x:c><x:d>3</x:d></x:thing></alt></component></cfg>""");
    Definition resolved =
        References.of(description)
            .resolve(description.components().get(0).alternatives().get(0).definitions().get(0));
    assertEquals(
        "a1 b2 c3 d3",
        resolved.features().stream()
            .map(f -> f.element().getLocalPart() + f.value().text())
            .collect(Collectors.joining(" ")));
  }

  @Test
  void mediaComesFromTheAlternativeOrTheCodec() {
    Description description =
        Documents.read(
            "<cfg><component name='a'><alt name='b' media='text'/></component><component name='c'><alt name='d'><video:codec/></alt></component></cfg>");
    assertEquals(
        List.of("text", "video"), description.components().stream().map(Component::media).toList());
  }

  @Test
  void encodingPrefixesCommentsAndCdataChangeNothing() {
    String odd =
        "<?xml version='1.0' encoding='UTF-16'?><!-- c --><s:sdpng xmlns:s='http://www.iana.org/sdpng' xmlns:x='urn:example:x'><s:cap>"
            + "<codec xmlns='http://www.iana.org/sdpng/audio' name='\u00e9'><encoding>PC<!-- c --><![CDATA[MU]]></encoding></codec></s:cap><s:cfg/></s:sdpng>";
    assertEquals(
        Documents.read(
            "<cap><audio:codec name='\u00e9'><audio:encoding>PCMU</audio:encoding></audio:codec></cap><cfg/>"),
        XML.read(odd.getBytes(UTF_16)).value());
  }

  @Test
  void aBuiltDescriptionIsWrittenIndentedWithBothRequiredDeclarations() {
    Definition thing =
        Definition.of(THING, Feature.of(new QName("urn:example:y", "size"), "1 2")).withName("t");
    String[] lines =
        new String(
                XML.write(
                    Description.builder()
                        .capability(thing)
                        .component(
                            Component.of("c", "audio", Alternative.of("a", thing.reference())))
                        .build()),
                UTF_8)
            .split("\n", 3);
    assertTrue(
        lines[1].startsWith(
            "<sdpng xmlns=\"http://www.iana.org/sdpng\" xmlns:sdpng=\"http://www.iana.org/sdpng\" xmlns:audio="),
        lines[1]);
    assertEquals(
        """
          <cap>
            <x:thing name="t">
              <ns1:size>1 2</ns1:size>
            </x:thing>
          </cap>
          <cfg>
            <component name="c" media="audio">
              <alt name="a">
                <x:thing ref="t"/>
              </alt>
            </component>
          </cfg>
        </sdpng>
        """,
        lines[2]);
  }

  static Stream<Definition> unwritable() {
    return Stream.of(
        Definition.of(new QName("urn:example:x", "a/><b")),
        Definition.of(new QName("urn:example:x", "a", "p q")),
        Definition.of(new QName("bare")),
        Definition.of(THING).withName("bell\u0007"),
        Definition.of(THING).withName("half\ud800"),
        Definition.of(THING).withAttribute("a='1' b", "2"),
        Definition.of(THING).withAttribute("xmlns", "urn:other"),
        Definition.of(THING).withAttribute("ref", "other"));
  }

  @ParameterizedTest
  @MethodSource("unwritable")
  void whatCouldNotBeReadBackIsRefused(Definition definition) {
    SdpngException refused =
        assertThrows(
            SdpngException.class,
            () -> XML.write(Description.builder().capability(definition).build()));
    assertEquals(List.of("not-writable"), Documents.codes(refused.diagnostics()));
  }

  @Test
  void theGeneratedClassesBindADocumentForUsersWhoWantTheTree() throws Exception {
    JAXBContext context =
        JAXBContext.newInstance("org.sdpng.jaxb:org.sdpng.jaxb.audio:org.sdpng.jaxb.rtp");
    Sdpng root =
        (Sdpng)
            context
                .createUnmarshaller()
                .unmarshal(new StringReader(EVERYTHING.replaceAll("(?s)<info>.*</info>", "")));
    Object first = jakarta.xml.bind.JAXBIntrospector.getValue(root.getCap().getAny().get(0));
    assertEquals("wide", assertInstanceOf(org.sdpng.jaxb.audio.Codec.class, first).getName());
  }
}
