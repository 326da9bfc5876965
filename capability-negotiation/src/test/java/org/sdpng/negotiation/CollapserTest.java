package org.sdpng.negotiation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sdpng.negotiation.Samples.alice;
import static org.sdpng.negotiation.Samples.assertValid;
import static org.sdpng.negotiation.Samples.bob;
import static org.sdpng.negotiation.Samples.xml;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.References;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.explanation.Reason;

class CollapserTest {
  private static final Collapser CLOSED = Collapser.standard();
  private static final Collapser OPEN = CLOSED.withOpenWorld(true);

  private static Description thing(String features) {
    return xml(
        "<cap><x:thing name='t'>"
            + features
            + "</x:thing></cap><cfg><component name='c' media='application'><alt name='a'><x:thing ref='t'/></alt></component></cfg>");
  }

  static Description inline(String elements) {
    return xml(
        "<cfg><component name='c' media='application'><alt name='a'>"
            + elements
            + "</alt></component></cfg>");
  }

  /**
   * {@code ?} marks an optional feature, {@code =} a number, {@code ..} a range and {@code -} no
   * feature.
   */
  static Description valued(String value) {
    String status = value.startsWith("?") ? " status='opt'" : "";
    String text = value.replace("?", "");
    if (text.contains("..")) {
      String[] bounds = text.split("\\.\\.", -1);
      return thing(
          "<x:f"
              + status
              + (bounds[0].isEmpty() ? "" : " min='" + bounds[0] + "'")
              + (bounds[1].isEmpty() ? "" : " max='" + bounds[1] + "'")
              + "/>");
    }
    return thing(
        text.equals("-")
            ? ""
            : text.startsWith("=")
                ? "<x:f" + status + " val='" + text.substring(1) + "'/>"
                : "<x:f" + status + ">" + text + "</x:f>");
  }

  private static Collapse collapse(Collapser collapser, Description... parties) {
    Collapse collapse = collapser.collapse(List.of(parties)).value();
    assertValid(collapse.description());
    return collapse;
  }

  /** Returns the values in each alternative of the first component. */
  static List<String> common(Collapser collapser, Description... parties) {
    Description result = collapse(collapser, parties).description();
    References references = References.of(result);
    return result.components().get(0).alternatives().stream()
        .map(
            alternative ->
                alternative.definitions().stream()
                    .flatMap(definition -> references.resolve(definition).features().stream())
                    .map(feature -> (feature.optional() ? "?" : "") + feature.value().text())
                    .collect(Collectors.joining(",")))
        .toList();
  }

  private static List<String> kept(Description... parties) {
    return collapse(CLOSED, parties).explain().sections().get(0).rows().stream()
        .filter(Explanation.Row::accepted)
        .map(Explanation.Row::format)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "red, red, red",
    "red, RED,",
    "blue green red, red blue, blue red",
    "=48, =48.00, 48",
    "=48, =47,",
    "5..20, 10.., 10..20",
    "..9, 9.., 9..9",
    "..8.9, 9..,",
    "..30, ..24, ..24",
    "2 7 auto 40, 5..50, 7 40",
    "5..50, 40 7, 40 7",
    "1.50, =1.5, 1.50",
    "1.50, 1.5,",
    "?red, ?blue, ''",
    "?red, -, ''",
    "?red blue, ?blue, ?blue",
    "?red blue, blue, blue",
    "?red, blue,",
    "red, -,"
  })
  void valuesMeetByTheirTypeAndStatus(String first, String second, String common) {
    assertEquals(
        common == null ? List.of() : List.of(common),
        common(CLOSED, valued(first), valued(second)));
  }

  @Test
  void aMandatoryFeatureMustSuitEveryParty() {
    assertTrue(collapse(CLOSED, valued("?a"), valued("?a"), valued("b")).isEmpty());
    assertFalse(collapse(CLOSED, valued("?a"), valued("?a"), valued("?b")).isEmpty());
  }

  @Test
  void inAnOpenWorldAnUnmentionedFeatureIsUnconstrained() {
    assertEquals(List.of("b"), common(OPEN, valued("a b"), valued("-"), valued("b c")));
  }

  @Test
  void inAnOpenWorldOptionalValuesThatConflictedStillCountLater() {
    assertEquals(List.of(), common(OPEN, valued("?a"), valued("?b"), valued("a")));
    assertEquals(List.of(""), common(OPEN, valued("?a"), valued("?b"), valued("?a")));
  }

  @Test
  void referencesAreInheritedAndTheNearerValueWins() {
    Description narrowed =
        xml(
            """
        <cap><x:thing name='t'><x:size>1 2 3</x:size><x:shape>round</x:shape></x:thing></cap>
        <def><x:thing name='d' ref='t'><x:size>2</x:size></x:thing></def>
        <cfg><component name='c' media='application'>
          <alt name='a'><x:thing ref='d'/></alt><alt name='b'><x:thing ref='d'><x:size>3</x:size></x:thing></alt>
        </component></cfg>""");
    assertEquals(
        List.of("2,round", "3,round"),
        common(CLOSED, narrowed, thing("<x:size>1 2 3</x:size><x:shape>round</x:shape>")));
  }

  @Test
  void parametersAreNeitherComparedNorKept() {
    String party =
        "<cap><x:thing name='t'><x:f>a</x:f></x:thing></cap><cfg><component name='c' media='application'>"
            + "<alt name='a'><x:thing ref='t'><x:seat>%s</x:seat></x:thing></alt></component></cfg>";
    assertEquals(
        List.of("a"), common(CLOSED, xml(party.formatted("1")), xml(party.formatted("2"))));
    assertEquals(
        List.of(""),
        common(
            CLOSED,
            inline("<x:thing><rtp:rtp-port>2</rtp:rtp-port></x:thing>"),
            inline("<x:thing><rtp:rtp-port>4</rtp:rtp-port></x:thing>")));
  }

  @Test
  void repeatsOfAFeatureArePooled() {
    assertEquals(
        List.of("b c"),
        common(CLOSED, thing("<x:f>a</x:f><x:f>b c</x:f>"), thing("<x:f>c</x:f><x:f>b</x:f>")));
    assertEquals(
        List.of("2..3,7..8"),
        common(CLOSED, thing("<x:f min='1' max='3'/><x:f min='7' max='9'/>"), valued("2..8")));
  }

  @Test
  void furtherFieldsOfAFeatureMustAgree() {
    assertEquals(
        List.of(), common(CLOSED, thing("<x:f unit='ms'>5</x:f>"), thing("<x:f unit='s'>5</x:f>")));
  }

  @Test
  void definitionsPairOffInAnyOrderAndEveryWay() {
    assertEquals(List.of(), common(CLOSED, inline("<x:one/>"), inline("<x:other/>")));
    assertEquals(List.of(), common(CLOSED, inline("<x:one/><x:other/>"), inline("<x:one/>")));
    String pair = "<x:thing><x:f>%s</x:f></x:thing><x:thing><x:f>%s</x:f></x:thing>";
    assertEquals(
        List.of("a,d", "b,c"),
        common(CLOSED, inline(pair.formatted("a b", "c d")), inline(pair.formatted("a c", "b d"))));
  }

  @Test
  void componentsPairByNameAndElseByMediaInOrder() {
    String component =
        "<component name='%s' media='%s'><alt name='%1$s-alt'><x:thing><x:f>%s</x:f></x:thing></alt></component>";
    Description first =
        xml(
            "<cfg>"
                + component.formatted("talk", "audio", "a")
                + component.formatted("music", "audio", "b")
                + component.formatted("face", "video", "c")
                + "</cfg>");
    Description second =
        xml(
            "<cfg>"
                + component.formatted("music", "audio", "b")
                + component.formatted("voice", "audio", "a")
                + component.formatted("chat", "text", "c")
                + "</cfg>");
    List<String> found =
        collapse(CLOSED, first, second).description().components().stream()
            .map(each -> each.name() + " " + each.status())
            .toList();
    assertEquals(List.of("talk null", "music null", "face unused", "chat unused"), found);
  }

  @Test
  void knownPackagesFillInTheirDefaults() {
    Description terse =
        xml(
            "<cap>"
                + Samples.codec("pcmu", "")
                + "</cap><cfg>"
                + Samples.audio("a", Samples.BOB, 4, "pcmu")
                + "</cfg>");
    assertEquals(
        List.of("PCMU,1,8000,IP4,RTP/AVP"), common(CLOSED, alice("m=audio 2 RTP/AVP 8 0"), terse));
  }

  @Test
  void theNetworkIsOnlyAPreferenceUnderIce() {
    assertTrue(
        collapse(
                CLOSED,
                alice("m=audio 2 RTP/AVP 0"),
                Samples.sdp("2001:db8::2", "m=audio 4 RTP/AVP 0"))
            .isEmpty());
    assertEquals(
        List.of("PCMU/8000"),
        kept(
            alice("m=audio 2 RTP/AVP 0|" + Samples.ICE_A),
            Samples.sdp("2001:db8::2", "m=audio 4 RTP/AVP 0|" + Samples.ICE_B)));
  }

  @Test
  void formatRulesApplyAndRetransmissionFollowsItsCodec() {
    Description first =
        alice(
            """
        m=video 2 RTP/AVPF 96 97 98 99|a=rtpmap:96 VP8/90000|a=rtpmap:97 rtx/90000|a=fmtp:97 apt=96
        a=rtpmap:98 H264/90000|a=fmtp:98 profile-level-id=42e028;sprop-parameter-sets=Z0IAHg==|a=rtcp-fb:98 nack|a=rtcp-fb:98 ccm fir
        a=rtpmap:99 rtx/90000|a=fmtp:99 apt=98""");
    Description second =
        bob(
            "m=video 4 RTP/AVPF 110 111|a=rtpmap:110 h264/90000|a=fmtp:110 profile-level-id=4d801f|a=rtcp-fb:* nack|a=rtpmap:111 rtx/90000|a=fmtp:111 apt=110");
    Description result = collapse(CLOSED, first, second).description();
    assertEquals("a=rtcp-fb:98 nack", Samples.only(result, "a=rtcp-fb"));
    List<String> expected =
        List.of(
            "H264/90000 profile-level-id=42e01f",
            "rtx/90000 for H264/90000 profile-level-id=42e01f");
    assertEquals(expected, kept(first, second));
    assertEquals(expected, kept(result, second, first));
    assertEquals(
        List.of("b has no VP8/90000", "b has no rtx/90000 for VP8/90000"),
        collapse(CLOSED, first, second).explain(List.of("a", "b")).sections().get(0).rows().stream()
            .filter(row -> row.reason() != null)
            .map(row -> row.reason().message())
            .toList());
  }

  @Test
  void eachRefusedEncodingOfATokenSetHasOneRow() {
    Description set =
        Samples.xml(
            "<cap><audio:codec name='c'><audio:encoding>PCMU PCMA GSM</audio:encoding><audio:sampling>8000</audio:sampling></audio:codec></cap>"
                + "<cfg><component name='a' media='audio'><alt name='b'><audio:codec ref='c'/>"
                + "<rtp:udp><rtp:network>IP4</rtp:network></rtp:udp></alt></component></cfg>");
    assertEquals(
        List.of("PCMU/8000 true", "PCMA/8000 false", "GSM/8000 false"),
        rows(alice("m=audio 2 RTP/AVP 0"), set));
    assertEquals(
        List.of("PCMU/8000 false", "PCMA/8000 false", "GSM/8000 false"),
        rows(alice("m=audio 2 RTP/SAVP 0 8"), bob("m=audio 2 RTP/AVP 0"), set));
  }

  @Test
  void aUsersFeatureNamedProtectsIsAnOrdinaryOne() {
    Collapse collapse =
        collapse(CLOSED, thing("<x:protects>a</x:protects>"), thing("<x:protects>b</x:protects>"));
    assertEquals(
        "protects: party 1 has a, party 2 has b",
        collapse.explain().sections().get(0).rows().get(0).reason().message());
  }

  private static List<String> rows(Description... parties) {
    return collapse(CLOSED, parties).explain().sections().get(0).rows().stream()
        .map(row -> row.format() + " " + row.accepted())
        .toList();
  }

  @Test
  void eventsNeedACommonCodecUnlessEveryStreamIsForEventsAlone() {
    String events = " 101|a=rtpmap:101 telephone-event/8000";
    assertEquals(
        List.of(),
        kept(alice("m=audio 2 RTP/AVP 0" + events), bob("m=audio 4 RTP/AVP 8" + events)));
    assertEquals(
        List.of("telephone-event/8000"),
        kept(alice("m=audio 2 RTP/AVP" + events), bob("m=audio 4 RTP/AVP" + events)));
  }

  @Test
  void dynamicPayloadTypesWithoutAnRtpmapMatchNothing() {
    Collapse collapse =
        collapse(CLOSED, alice("m=audio 2 RTP/AVP 96"), bob("m=audio 4 RTP/AVP 96"));
    assertEquals(
        "unknown-payload-type", collapse.explain().sections().get(0).rows().get(0).reason().code());
  }

  @Test
  void aRefusalNamesTheAlternativeTheFeatureAndWhoseValues() {
    Explanation.Row row =
        collapse(CLOSED, valued("left"), valued("left"), valued("right"))
            .explain(List.of("A", "B", "C"))
            .sections()
            .get(0)
            .rows()
            .get(0);
    assertEquals("a", row.alternative());
    assertEquals(
        new Reason(
            "no-common-value",
            "f: A has left, C has right",
            "f",
            List.of(new Reason.PartyValue("A", "left"), new Reason.PartyValue("C", "right"))),
        row.reason());
    assertEquals(new Explanation.Cell(Explanation.Support.DIFFERS, "f=right"), row.cells().get(2));
  }

  @Test
  void aRefusalThatNoTwoPartiesCauseNamesThemAll() {
    Reason reason =
        collapse(CLOSED, valued("a b"), valued("b c"), valued("a c"))
            .explain()
            .sections()
            .get(0)
            .rows()
            .get(0)
            .reason();
    assertEquals("f: party 1 has a b, party 2 has b c, party 3 has a c", reason.message());
  }

  @Test
  void capabilitiesCollapseWithoutAnyComponent() {
    Collapse collapse =
        collapse(
            CLOSED,
            xml("<cap>" + Samples.codec("PCMU", "") + Samples.codec("GSM", "") + "</cap><cfg/>"),
            xml("<cap>" + Samples.codec("gsm", "") + "</cap><cfg/>"));
    assertEquals(
        List.of("GSM"),
        collapse.description().capabilities().stream().map(Definition::name).toList());
    assertFalse(collapse.isEmpty());
    assertEquals(
        "party 2 has no PCMU/8000",
        collapse.explain().sections().get(0).rows().get(1).reason().message());
  }
}
