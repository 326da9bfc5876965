package org.sdpng.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.jaxb.Cap;
import org.sdpng.jaxb.Cfg;
import org.sdpng.jaxb.Sdpng;
import org.sdpng.jaxb.audio.Codec;
import org.sdpng.jaxb.audio.ObjectFactory;
import org.sdpng.jaxb.ice.Candidate;
import org.sdpng.jaxb.ice.IceFeatures;
import org.sdpng.jaxb.rtp.Udp;
import org.sdpng.jaxb.sdp.Fmtp;
import org.sdpng.jaxb.sdp.SdpFeatures;
import org.sdpng.model.Description;
import org.sdpng.model.Namespace;
import org.w3c.dom.Element;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.diff.Diff;

class BindingTest {
  private static final SdpngBinding BINDING = SdpngBinding.standard();
  private static final String BODY =
      """
      <cap>
        <audio:codec name='opus'>
          <audio:encoding>opus</audio:encoding><audio:channels val='2'/>
          <audio:sampling>48000</audio:sampling><audio:bitrate min='6' max='510'/>
          <sdp:fmtp name='stereo'>1</sdp:fmtp><x:mood>calm</x:mood>
        </audio:codec>
        <audio:codec name='g711'>
          <audio:encoding>PCMA PCMU</audio:encoding><audio:sampling>8000 16000</audio:sampling>
        </audio:codec>
        <video:codec name='vp8'><video:encoding>VP8</video:encoding></video:codec>
        <x:canvas name='board'><x:model>vector</x:model></x:canvas>
      </cap>
      <def>
        <rtp:udp name='here' xmlns:ice='urn:x-sdpng:ice'>
          <rtp:ip-addr>192.0.2.1</rtp:ip-addr><rtp:rtp-port>5004</rtp:rtp-port>
          <ice:candidate foundation='1' component='1' transport='udp' priority='2130706431'
              port='5004' type='host'>192.0.2.1</ice:candidate>
        </rtp:udp>
      </def>
      <cfg/>
      """;

  private final Sdpng tree = BINDING.toTree(Documents.read(BODY)).value();
  private final Codec opus = tree.getCap().getDefinitions(Codec.class).get(0);
  private final Udp here = tree.getDef().getDefinitions(Udp.class).get(0);

  @Test
  void featuresAndFieldsAreReadWithTheirTypes() {
    assertEquals("opus", opus.getEncoding());
    assertEquals(48000, opus.getSampling());
    assertEquals(2, opus.getChannels());
    assertNull(opus.getSilenceSuppression());
    assertEquals(new BigDecimal(510), opus.getBitrateList().get(0).getMax());
    assertEquals("stereo", SdpFeatures.of(opus).getFmtpList().get(0).getName());
    assertEquals("192.0.2.1", here.getIpAddr());
    assertEquals(5004, here.getRtpPort());
    Candidate candidate = IceFeatures.of(here).getCandidateList().get(0);
    assertEquals(2130706431, candidate.getPriority());
    assertEquals("host", candidate.getType());
    assertNull(candidate.getRport());
  }

  @Test
  void aSetOrARangeIsNeverPassedOffAsOneValue() {
    Codec g711 = tree.getCap().getDefinitions(Codec.class).get(1);
    assertThrows(SdpngException.class, g711::getSampling);
    assertThrows(SdpngException.class, g711::getEncoding);
    assertThrows(SdpngException.class, opus::getBitrate);
    assertEquals(List.of("PCMA", "PCMU"), g711.getEncodingList().get(0).getTokens());
  }

  @Test
  void aSetterChangesJustItsFeatureOrField() {
    opus.setChannels(1);
    opus.setBitrate(null);
    here.setRtpPort(6000);
    IceFeatures.of(here).getCandidateList().get(0).setPort(6000);
    Fmtp fec = new Fmtp();
    fec.setName("cbr");
    SdpFeatures.of(opus).getFmtpList().add(fec);
    String expected =
        BODY.replace("<audio:channels val='2'/>", "<audio:channels>1</audio:channels>")
            .replace("<audio:bitrate min='6' max='510'/>", "")
            .replace("5004", "6000")
            .replace("<x:mood>", "<sdp:fmtp name='cbr'/><x:mood>");
    assertEquals(Documents.read(expected), BINDING.toDescription(tree).value());
  }

  @Test
  void aTreeBuiltFromNothingIsValid() {
    Codec codec = new Codec();
    codec.setName("pcmu");
    codec.setEncoding("PCMU");
    codec.setSampling(8000);
    Sdpng built = new Sdpng();
    built.setCap(new Cap());
    built.setCfg(new Cfg());
    built.getCap().getAny().add(new ObjectFactory().createCodec(codec));
    Description description = BINDING.toDescription(built).value();
    assertEquals(
        Documents.read(
                "<cap><audio:codec name='pcmu'><audio:encoding>PCMU</audio:encoding>"
                    + "<audio:sampling>8000</audio:sampling></audio:codec></cap><cfg/>")
            .capabilities(),
        description.capabilities());
    assertEquals(List.of(), SdpngXml.standard().validate(SdpngXml.standard().write(description)));
  }

  @Test
  void aListOfFeaturesIsLiveAndLeavesTheOthersInPlace() {
    List<Candidate> candidates = IceFeatures.of(here).getCandidateList();
    Candidate relay = new Candidate();
    relay.setType("relay");
    candidates.add(relay);
    here.setRtcpMux(true);
    candidates.add(new Candidate());
    candidates.removeIf(candidate -> !"relay".equals(candidate.getType()));
    assertEquals(List.of(relay), IceFeatures.of(here).getCandidateList());
    assertEquals(
        List.of("ip-addr", "rtp-port", "candidate", "rtcp-mux"),
        BINDING.toDescription(tree).value().definitions().get(0).features().stream()
            .map(feature -> feature.element().getLocalPart())
            .toList());
  }

  @Test
  void theContextBindsEveryStandardPackageAndLeavesOthersAsDom() throws Exception {
    Sdpng read =
        (Sdpng)
            BINDING
                .context()
                .createUnmarshaller()
                .unmarshal(new ByteArrayInputStream(Documents.of(BODY)));
    assertEquals(
        "VP8", read.getCap().getDefinitions(org.sdpng.jaxb.video.Codec.class).get(0).getEncoding());
    assertInstanceOf(Element.class, read.getCap().getAny().get(3));
    String bound = BINDING.context().toString();
    for (Namespace namespace : Namespace.values()) {
      if (namespace != Namespace.BASE) {
        String name = namespace.uri().replaceAll(".*[:/]", "");
        assertTrue(bound.contains("org.sdpng.jaxb." + name + "."), name);
      }
    }
  }

  @Test
  void anyDescriptionComesBackFromItsTreeUnlessAWarningSaysOtherwise() {
    SdpngXml xml = SdpngXml.standard();
    int whole = 0;
    for (int seed = 0; seed < 120; seed++) {
      Description description;
      try {
        description = xml.read(xml.write(new RandomDescriptions(seed).next())).value();
      } catch (SdpngException unclear) {
        continue;
      }
      Result<Sdpng> bound = BINDING.toTree(description);
      Diff diff =
          DiffBuilder.compare(xml.write(description))
              .withTest(xml.write(BINDING.toDescription(bound.value()).value()))
              .ignoreElementContentWhitespace()
              .checkForSimilar()
              .build();
      assertEquals(diff.hasDifferences(), !bound.diagnostics().isEmpty(), seed + ": " + diff);
      whole += diff.hasDifferences() ? 0 : 1;
    }
    assertTrue(whole > 30, "only " + whole);
  }

  @Test
  void textStaysText() {
    Fmtp odd = new Fmtp();
    odd.setText("a\tb <c> & \"d\"");
    SdpFeatures.of(opus).getFmtpList().add(0, odd);
    Sdpng again = BINDING.toTree(BINDING.toDescription(tree).value()).value();
    Codec read = again.getCap().getDefinitions(Codec.class).get(0);
    assertEquals("a\tb <c> & \"d\"", SdpFeatures.of(read).getFmtpList().get(0).getText());
  }

  @Test
  void whatXmlCannotHoldIsRefused() {
    opus.setEncoding("a" + (char) 1);
    SdpngException refusal = assertThrows(SdpngException.class, () -> BINDING.toDescription(tree));
    assertEquals(List.of("not-writable"), Documents.codes(refusal.diagnostics()));
  }

  @Test
  void aTreeIsHeldToTheRulesOfADocumentAndToTheLimits() {
    opus.setRef("nothing");
    assertEquals(
        List.of("dangling-ref"), Documents.codes(BINDING.toDescription(tree).diagnostics()));
    SdpngBinding small = BINDING.withLimits(Limits.standard().with(Limit.XML_ELEMENTS, 5));
    assertThrows(LimitException.class, () -> small.toDescription(tree));
  }

  @Test
  void whatTheClassesHaveNoPlaceForIsReported() {
    Description odd =
        Documents.read(
            "<cfg/><constraints><con:at-most xmlns:con='urn:x-sdpng:constraints' count='1' of='a'>"
                + "<x:note/></con:at-most></constraints>");
    assertEquals(List.of("not-bound"), Documents.codes(BINDING.toTree(odd).diagnostics()));
  }
}
