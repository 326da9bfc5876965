package org.sdpng.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sdpng.pipeline.Plantings.NUMBER;
import static org.sdpng.pipeline.Plantings.WORD;
import static org.sdpng.pipeline.Plantings.showing;
import static org.sdpng.pipeline.StepSamples.HEAD;
import static org.sdpng.pipeline.StepSamples.PHONE;
import static org.sdpng.pipeline.StepSamples.UNTIDY;
import static org.sdpng.pipeline.StepSamples.render;
import static org.sdpng.pipeline.StepSamples.sdp;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sdpng.pipeline.Plantings.Planting;
import org.sdpng.vocabulary.FieldRole;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Secrets;
import org.sdpng.vocabulary.Vocabulary;

/** Plants markers everywhere, and looks for them in what redact and to-html write. */
class LeakTest {
  private static final Pipeline REDACT = Pipeline.of("redact");

  /** The roles whose keywords and numbers both parties must spell alike. */
  private static final Set<FieldRole> OPEN =
      EnumSet.of(FieldRole.PUBLIC, FieldRole.MID, FieldRole.RID, FieldRole.EXTENSION_URI);

  private static String redacted(String input) {
    return REDACT.render(StepSamples.description(input)).value();
  }

  private static void assertGone(String marker, String input) {
    assertFalse(showing(marker, input).isEmpty());
    String xml = redacted(input);
    assertEquals(List.of(), showing(marker, xml + sdp(xml)));
    assertEquals(xml, redacted(xml));
    if (input.startsWith("v=")) {
      assertEquals(sdp(xml), sdp(redacted(sdp(xml))));
    }
  }

  private static String planted(String marker, Predicate<Planting> wanted) {
    return Plantings.description(
        Plantings.of(marker).stream()
            .filter(wanted)
            .flatMap(planting -> planting.lines().stream())
            .toList());
  }

  @Test
  void aWordOrANumberSurvivesInNoFieldThatIsNotPublic() {
    assertGone(WORD, planted(WORD, planting -> !OPEN.contains(planting.role())));
    Set<FieldRole> numbered = EnumSet.of(FieldRole.NUMBERS, FieldRole.ADDRESS);
    assertGone(
        NUMBER,
        planted(
            NUMBER,
            planting -> !OPEN.contains(planting.role()) && !numbered.contains(planting.role())));
  }

  @Test
  void everyPublicFieldSurvives() {
    for (String marker : List.of(WORD, NUMBER)) {
      List<String> lines =
          Plantings.of(marker).stream()
              .filter(planting -> !planting.row().has(FieldRole.ATTRIBUTE))
              .filter(planting -> planting.role() != FieldRole.EXTENSION_URI || marker.equals(WORD))
              .filter(planting -> OPEN.contains(planting.role()))
              .flatMap(
                  planting ->
                      Stream.of("a=" + planting.attribute(), "a=acap:1 " + planting.attribute()))
              .toList();
      String input = Plantings.description(lines);
      assertEquals(showing(marker, input).size(), showing(marker, sdp(redacted(input))).size());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}.example.org",
        "olga@{}",
        "https://{}/a",
        "x={}.example.org",
        "{}{}{}{}",
        "10.{}.0.1",
        "fd00::{}",
        "{}é"
      })
  void noFieldKeepsWhatLooksLikeAnAddressOrAKey(String shape) {
    String marker = shape.startsWith("10.") ? "213" : shape.startsWith("fd") ? "beef" : WORD;
    assertGone(
        shape.startsWith("10.") ? "10.213" : marker,
        planted(shape.replace("{}", marker), planting -> true));
  }

  @Test
  void malformedAttributesKeepNothing() {
    List<String> lines = new ArrayList<>();
    for (KnownAttribute row : Vocabulary.all()) {
      for (String value : List.of(WORD, WORD + " " + WORD, "0 " + WORD, "1 2 3 4 5 6 " + WORD)) {
        if (row.read(value) == null) {
          lines.add("a=" + row.name() + ":" + value);
          lines.add("a=acap:1 " + row.name() + ":" + value);
        }
      }
      lines.add("a=" + row.name() + " " + WORD);
      lines.add("a=" + row.name() + "=" + WORD);
    }
    assertGone(WORD, Plantings.description(lines));
  }

  @Test
  void unknownAttributesParametersAndLinesKeepNothing() {
    List<String> lines = new ArrayList<>();
    for (char type = 'a'; type <= 'z'; type++) {
      if (type != 'a' && type != 'm') {
        lines.addAll(List.of(type + "={}", type + "={} {} {} IN IP4 {}", type + "=clear:{}"));
      }
    }
    lines.addAll(
        """
        {}
        A={}
        k={}:{}
        c=IN IP4 {}/1
        a=x-own:{}
        a=x-own {}
        a={}.example.org:1
        a={}==
        a=ice-pwd{}
        a=acap:1 acap:2 x-own:{}
        a=fmtp:0 x={};{};y = {};z="{} {}";{}==;w=1 v={};stereo={};{}/{}=1;a:{}
        a=fmtp:0 x={};{} {};{}=
        a=fmtp:{} x=1
        a=candidate:1 1 udp 1 10.0.0.1 9 typ host ufrag {} generation {} x {} {}
        a=crypto:1 X inline:{}|{};inline:{}|2^20 FEC_KEY=inline:{} -{} KDR={}
        a=control:rtsp://{}:{}/{}?{}@{}:554/{}/trackID={}?a={}&{}#{}
        a=control:{}://{}
        a=ts-refclk:ptp=IEEE1588-2008:{}:{}
        a=ts-refclk:ntp={}:123
        a=file-selector:name:"{} {}" hash:sha-1:{} {}:{}
        a=pcfg:1 a={} +x={} {}
        a=extmap:1 urn:{}:1 urn:{}:2
        m={}.org {} RTP/{}.org {}.org
        m=application 9 TCP {}.org
        a=fmtp:{}.org x={}
        """
            .lines()
            .toList());
    assertGone(WORD, Plantings.description(lines).replace("{}", WORD));
  }

  @Test
  void foreignXmlNamesAndTheLayoutKeepNothing() {
    String extra =
        """
        <own:thing xmlns:own="urn:{}:1" xmlns:{}="urn:example:{}" name="{}-1" own:note="{}" {}:note="a" endpoint="{}">
          <own:colour shade="{}" val="48151"/><own:size min="48151" max="48152"/><own:label>{} {}</own:label>
          <sdp:label own:note="{}" xml:lang="{}">{}</sdp:label><!-- {} --><?{} {}?>
        </own:thing></cap>\
        """;
    String parts =
        """
        <own:rule xmlns:own="urn:{}:2" name="{}"><own:when at="{}">{}</own:when></own:rule></constraints>
        <info><part type="vCard">{}</part><part type="SDP" ref="https://{}/"/><part type="SDP" endpoint="{}">a=x:{}</part>
        <part type="SDP-layout">version 1 lf
        session v~00000000;0,0,5a7138316d61726b {} s@{}
        {}
        stream {}voice m rtpmap:{}narrow fmtp:{}
        </part></info>\
        """;
    String input =
        PHONE
            .replace("</cap>", extra)
            .replace("</constraints>", parts)
            .replaceAll(
                "(\"|rtp:|of=\"wide"
                    + " )(g711|wide|h263|udp|host|voice|narrow|processor|desk@|42)(?=[\"p]| h263)",
                "$1{}$2")
            .replace("type=\"{}host", "type=\"host")
            .replace("transport=\"{}", "transport=\"")
            .replace(" h263\"", " {}h263\"")
            .replace("{}", WORD);
    assertGone(WORD, input);
    assertEquals(List.of(), showing(NUMBER, redacted(input)));
    assertEquals(
        StepSamples.lines(sdp(input), "m="), StepSamples.lines(sdp(redacted(input)), "m="));
  }

  @Test
  void theLayoutKeepsNoChecksumOfAPrivateLine() {
    String spaced =
        HEAD.replace("c=IN", "c=IN ") + "m=audio 2  RTP/AVP 0\na=ice-pwd: a\na=fmtp:0 a=b; c=d\n";
    String moved =
        render(
            spaced,
            "replace-address from=10.0.0.1 to=0.0.0.0",
            "drop-attributes names=ice-pwd,fmtp",
            "redact");
    assertEquals(
        List.of("m~"),
        Pattern.compile("\\S+~").matcher(moved).results().map(found -> found.group()).toList());
    assertTrue(sdp(moved).contains("m=audio 2  RTP"));
  }

  @Test
  void aPageShowsNoSecretField() {
    String input = planted(WORD, planting -> planting.role() == FieldRole.SECRET);
    assertFalse(showing(WORD, input).isEmpty());
    assertEquals(List.of(), showing(WORD, render(input, "to-html")));
  }

  @Test
  void aPageHidesWhatTheReportsHide() {
    List<String> lines =
        """
        u=https://a:{}@example.org/?{}
        k=clear:{}
        {}{}
        a=ice-pwd {}
        a=control:rtsp://admin:{}@10.0.0.1/a?token={}
        a=acap:1 control:a?{}
        a=acap:1 acap:2 ice-pwd:{}
        a=acap:1 ssrc:1 x-token:{}
        a=ssrc:1 x-token:{}
        a=crypto:1 X inline: {}
        a=fmtp:0 a=1 password={};key={}
        a=x-secret:{}
        """
            .replace("{}", WORD)
            .lines()
            .toList();
    assertEquals(
        List.of(),
        showing(WORD, lines.stream().map(Secrets::line).collect(Collectors.joining("\n"))));
    assertEquals(List.of(), showing(WORD, render(Plantings.description(lines), "to-html")));
    assertTrue(
        render(UNTIDY, "to-html").contains("rtsp://(not shown)@10.20.30.40:554/live?(not shown)"));
  }
}
