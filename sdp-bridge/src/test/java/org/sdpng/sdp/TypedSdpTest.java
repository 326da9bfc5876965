package org.sdpng.sdp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sdpng.SdpngException;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.attribute.Fmtp;
import org.sdpng.sdp.attribute.RtpMap;

class TypedSdpTest {
  private static final String HEAD = "v=0|o=- 1 99999999999999999999 IN IP4 192.0.2.1|s=-|";
  private static final String ODD =
      HEAD
          + "c=IN  IP4 192.0.2.1|t=0 0|a=x: y ||m=audio  5004 RTP/AVP 0 96|a=rtpmap:96 opus/48000/2|a=fmtp:96 Stereo=1; x|a=sendonly|m=video 0 RTP/AVP 26";

  private static SessionDescription parse(String lines) {
    return SessionDescription.parse(lines.replace("|", "\n"));
  }

  private static void assertLines(String expected, SessionDescription found) {
    assertEquals(expected.replace("|", "\n"), found.toString());
  }

  private static List<String> times(Stream<Interval> intervals) {
    return intervals
        .map(interval -> interval.start().orElseThrow() + " " + interval.end().orElseThrow())
        .toList();
  }

  @Test
  void readsSessionFields() {
    SessionDescription sdp =
        parse(
            HEAD
                + "u=http://example.com/|e=a@example.com (Desk)|e=Desk <b@example.com>|p=+1 555 0100|b=AS:64|b=bad|t=0 0|k=clear:a:b|");
    assertEquals(
        List.of(
            new Contact("a@example.com", Optional.of("Desk")),
            new Contact("b@example.com", Optional.of("Desk"))),
        sdp.emails());
    assertEquals(List.of(new Contact("+1 555 0100", Optional.empty())), sdp.phones());
    assertEquals(List.of(new Bandwidth("AS", 64)), sdp.bandwidths());
    assertEquals(Optional.of(new Key("clear", Optional.of("a:b"))), sdp.key());
    assertEquals("100000000000000000000", sdp.origin().orElseThrow().next().sessionVersion());
  }

  @Test
  void readsAndWritesTextInItsCharacterSet() {
    SessionDescription sdp =
        SessionDescription.parse("v=0\ns=Caf\u00e9\na=charset:ISO-8859-1\n".getBytes(ISO_8859_1));
    assertEquals(Optional.of("Caf\u00e9"), sdp.name());
    assertArrayEquals(
        "v=0\ns=\u00fc\na=charset:ISO-8859-1\n".getBytes(ISO_8859_1),
        sdp.withName("\u00fc").toBytes());
    assertThrows(SdpngException.class, () -> sdp.withName("\u20ac"));
  }

  @Test
  void mediaInheritWhatTheyDoNotState() {
    List<MediaDescription> media =
        parse(
                HEAD
                    + "a=recvonly|a=ice-ufrag:a|a=tool:x|m=audio 1 RTP/AVP 0|m=audio 2 RTP/AVP 0|a=inactive|a=ice-ufrag:b|")
            .media();
    assertEquals(
        List.of(Direction.RECVONLY, Direction.INACTIVE),
        media.stream().map(MediaDescription::direction).toList());
    assertEquals(
        List.of(List.of("a"), List.of("b")),
        media.stream().map(section -> section.all(Attributes.ICE_UFRAG)).toList());
    assertEquals(Optional.empty(), media.get(0).first(Attributes.TOOL));
    assertEquals(Direction.RECVONLY, media.get(0).withPort(4).direction());
  }

  @Test
  void codecsIncludeStaticTypesAndParameters() {
    assertEquals(
        List.of(
            new Codec(0, "PCMU", 8000, 1, Map.of()),
            new Codec(96, "opus", 48000, 2, Map.of("stereo", "1", "x", ""))),
        parse(ODD).media().get(0).codecs());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      m=video 10/2 RTP/AVP 31|c=IN IP4 233.252.0.255/127/2 # 233.252.0.255 10,233.252.1.0 12
      m=video 10/2 udp x|c=IN IP4 a.example                # a.example 10,a.example 11
      m=video 10 RTP/AVP 31|c=IN IP6 FF00::DB8:0:FFFF/2    # ff00::db8:0:ffff 10,ff00::db8:1:0 10
      m=video 10/2 RTP/AVP 31|c=IN IP6 ff02::1|c=IN IP6 ff02::9 # ff02::1 10,ff02::9 12
      """)
  void pairsAddressesWithPorts(String lines, String expected) {
    assertEquals(
        expected,
        parse(HEAD + lines)
            .media()
            .get(0)
            .endpoints()
            .map(at -> at.address() + " " + at.port())
            .collect(Collectors.joining(",")));
  }

  @Test
  void expandsRepeatsInOrderWithZoneAdjustments() {
    Schedule schedule =
        parse(HEAD + "t=3724394400 3725092800|r=7d 1h 25h 0|z=3724900000 -1h|").schedules().get(0);
    assertEquals(
        List.of(
            "2018-01-08T10:00:00Z 2018-01-08T11:00:00Z",
            "2018-01-09T11:00:00Z 2018-01-09T12:00:00Z",
            "2018-01-15T09:00:00Z 2018-01-15T10:00:00Z",
            "2018-01-16T10:00:00Z 2018-01-16T11:00:00Z"),
        times(schedule.intervals()));
  }

  @Test
  void expandsAnEndlessScheduleLazilyPast2036() {
    assertEquals(
        List.of("2040-01-01T00:00:01Z 2040-01-01T00:00:02Z"),
        times(
            parse(HEAD + "t=4417977600 0|r=1 1 0|")
                .schedules()
                .get(0)
                .intervals()
                .skip(1)
                .limit(1)));
    assertEquals(1, parse(HEAD + "t=999999999999999999 0|").schedules().get(0).intervals().count());
  }

  @Test
  void aZoneLineServesAllTimesOnlyInOlderEditions() {
    SessionDescription sdp =
        parse(HEAD + "t=3724394400 0|r=7d 1h 0|t=3724394400 0|r=1d 1h 0|z=3724900000 -1h|");
    assertEquals(0, sdp.schedules().get(0).adjustments().size());
    assertEquals(1, sdp.schedules(Edition.RFC_4566).get(0).adjustments().size());
  }

  @Test
  void editsChangeOnlyTheLinesConcerned() {
    SessionDescription sdp = parse(ODD);
    assertLines(ODD.replace("s=-", "s=Talk"), sdp.withName("Talk"));
    assertLines(ODD.replace("t=0 0", "b=CT:9|t=0 0"), sdp.withBandwidth(new Bandwidth("CT", 9)));
    assertLines(ODD.replace("a=x: y ", "a=x:z"), sdp.withAttribute(Attribute.of("x", "z")));
    assertLines(
        ODD.replace("a=x: y |", ""),
        sdp.withoutAttributes(attribute -> attribute.name().equals("x")));
    assertLines(
        ODD.replace("sendonly", "inactive"),
        sdp.withMedia(0, media -> media.withDirection(Direction.INACTIVE)));
    assertLines(
        ODD.replace("0 96|", "0 96|c=IN IP6 ::1|b=AS:8|"),
        sdp.withMedia(
            0,
            media ->
                media.withBandwidth(new Bandwidth("AS", 8)).withConnection(Connection.of("::1"))));
    assertLines(
        ODD.replaceAll(" 5004.*; x", "5004 RTP/AVP 0"),
        sdp.withMedia(0, media -> media.withFormats(List.of("0"))));
    assertLines(
        ODD + "|a=mid:v|",
        sdp.withMedia(1, media -> media.withAddedAttribute(Attributes.MID.of("v"))));
    assertLines(ODD, sdp.withMedia(sdp.media()));
    assertEquals(
        3,
        sdp.withMedia(List.of(sdp.media().get(1), sdp.media().get(1), sdp.media().get(0)))
            .media()
            .size());
  }

  @Test
  void buildsStrictlyValidSdpInOrder() {
    Instant start = Instant.parse("2040-01-01T00:00:00Z");
    Schedule weekly =
        new Schedule(
            Timing.between(start, start.plusSeconds(9_000_000)),
            List.of(new Repeat(Duration.ofDays(7), Duration.ofMinutes(90), List.of(Duration.ZERO))),
            List.of(new ZoneAdjustment(start.plusSeconds(100), Duration.ofHours(-1))));
    SessionDescription sdp =
        SessionDescription.builder(new Origin("-", "1", "1", "IN", "IP4", "192.0.2.1"))
            .media(
                MediaDescription.builder("audio", 5004, "RTP/AVP")
                    .format(new RtpMap(96, "opus", 48000, OptionalInt.of(2)))
                    .format("0")
                    .bandwidth(new Bandwidth("AS", 64))
                    .build())
            .attribute(Attributes.TOOL.of("a b"))
            .schedule(weekly)
            .connection(Connection.of("192.0.2.1"))
            .email(new Contact("a@example.com", Optional.of("Desk")))
            .name("Talk")
            .build();
    assertEquals(
        ("v=0|o=- 1 1 IN IP4 192.0.2.1|s=Talk|e=Desk <a@example.com>|c=IN IP4 192.0.2.1|t=4417977600 4426977600|r=7d 90m 0|z=4417977700 -1h|a=tool:a b|"
                + "m=audio 5004 RTP/AVP 96 0|b=AS:64|a=rtpmap:96 opus/48000/2|")
            .replace("|", "\r\n"),
        sdp.toString());
    assertEquals(List.of(), SdpValidator.standard().withStrict(true).validate(sdp));
    assertEquals(List.of(weekly), sdp.schedules());
  }

  @ParameterizedTest
  @ValueSource(strings = {"x\r\na=added", "x\na=added", "x\ra=added", "x\0"})
  void noValueCanAddALine(String value) {
    SessionDescription sdp = parse(ODD);
    Origin origin = sdp.origin().orElseThrow();
    List<Runnable> attempts =
        List.of(
            () -> sdp.withName(value),
            () -> sdp.withConnection(Connection.of(value)),
            () -> sdp.withBandwidth(new Bandwidth(value, 1)),
            () -> sdp.withOrigin(new Origin(value, "1", "1", "IN", "IP4", "a")),
            () -> Attribute.of(value),
            () -> Attribute.of("x", value),
            () -> Attributes.TOOL.of(value),
            () -> Attributes.FMTP.of(new Fmtp(value, "x")),
            () -> sdp.media().get(0).withFormats(List.of(value)),
            () -> MediaDescription.builder(value, 1, "udp").format("x").build(),
            () -> SessionDescription.builder(origin).information(value),
            () -> SessionDescription.builder(origin).phone(new Contact("1", Optional.of(value))));
    attempts.forEach(attempt -> assertThrows(SdpngException.class, attempt::run));
  }
}
