package org.sdpng.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sdpng.bridge.Bridge;
import org.sdpng.model.Description;
import org.sdpng.vocabulary.FieldRole;
import org.sdpng.vocabulary.Vocabulary;

/** A marker stands for each key or password: a change of it counts, and no report shows it. */
class HiddenSecretsTest {
  private static final List<String> MARKERS = List.of("Zq81mmT", "Ks72nnP");
  private static final String HEAD = "v=0\no=- 1 1 IN IP4 192.0.2.1\nt=0 0\n";
  private static final String STREAM = "m=audio 4 RTP/AVP 96\na=rtpmap:96 x/8000\n";
  private static final List<String> ATTRIBUTES =
      List.of(
          "crypto:1 SUITE inline:%s|2^20",
          "crypto:1 SUITE inline:x FEC_KEY=inline:%s",
          "crypto:1 SUITE inline:x %s",
          "crypto:1 inline:%s SUITE",
          "crypto:x %s",
          "crypto 1 SUITE inline:%s",
          "CRYPTO:1 SUITE %s",
          "ice-pwd %s",
          "ice-pwd=%s",
          "ice-pwd:two %s",
          " ice-pwd:%s",
          "Ice-Pwd:%s",
          "x-auth-token:%s",
          "x-link:https://user:%s@example.com/",
          "control:rtsp://user:%s@example.com/",
          "control:track?sig=%s",
          "control:?%s",
          "path:msrp://user:%s@example.com/",
          "tool:x password=%s",
          "label:token=%s",
          "group:BUNDLE key=%s",
          "ssrc:1 ice-pwd:%s",
          "fmtp:96 key=%s",
          "fmtp:96 a=1; Password=%s",
          "fmtp:96 a=1 psk=%s",
          "fmtp:96 u=rtsp://user:%s@h",
          "fmtp:96 rtsp://user:%s@h?a=b",
          "fmtp:96 inline:%s",
          "fmtp:97 key=%s",
          "rtcp-fb:96 app secret=%s",
          "rtcp-fb:* app secret=%s",
          "extmap:1 https://user:%s@h/",
          "des:key=%s none e2e none");
  private static final List<String> LINES =
      List.of(
          "k=clear:%s",
          "k=%s",
          "k=two %s",
          "K=clear:%s",
          "A=ice-pwd:%s",
          "a = ice-pwd:%s",
          "%s",
          "y=pwd=%s",
          "u=http://user:%s@h/",
          "s=rtsp://user:%s@h/",
          "i=password: %s",
          "e=sip:user:%s@h",
          "o=sip:user:%s@h 1 1 IN IP4 h",
          "c=IN IP4 sip:user:%s@h",
          "m=audio 4 RTP/AVP 0 a=crypto:1 SUITE inline:%s",
          "m=audio key=%s RTP/AVP 0");

  static Stream<String> descriptions() {
    Stream<String> known =
        Vocabulary.all().stream()
            .filter(row -> row.has(FieldRole.SECRET) || row.has(FieldRole.URL))
            .map(row -> row.name() + (row.has(FieldRole.URL) ? ":x://user:%s@h" : ":%s"));
    List<String> attributes = Stream.concat(known, ATTRIBUTES.stream()).toList();
    Stream<String> lines =
        Stream.concat(
            LINES.stream(),
            attributes.stream()
                .flatMap(text -> Stream.of("a=" + text, "a=acap:1 " + text, "a=acap:x " + text)));
    Stream<String> configured =
        attributes.stream()
            .filter(text -> !text.startsWith("fmtp:97"))
            .flatMap(
                text ->
                    Stream.of("a=1", "a=[1]")
                        .map(
                            list ->
                                HEAD + STREAM + "a=acap:1 " + text + "\na=pcfg:1 " + list + "\n"));
    Stream<String> xml =
        Stream.of(
                "<cap><r:udp name='spare'><k:crypto tag='1'"
                    + " key='inline:%s'>SUITE</k:crypto></r:udp></cap>",
                "<cap><x:thing name='spare'><x:password>%s</x:password></x:thing></cap>",
                "<cap><x:thing name='spare' x:token='%s'/></cap><cfg><component><alt><x:thing"
                    + " x:token='%<s'/></alt></component></cfg>",
                "<cfg><component x:token='%s'/></cfg>",
                "<cfg><component><alt><r:udp><k:crypto"
                    + " key='inline:%s'>SUITE</k:crypto></r:udp></alt></component></cfg>",
                "<constraints><x:login password='%s'/></constraints>",
                "<info><part type='notes'><x:password>%s</x:password></part></info>",
                "<info><part type='SDP'>a=ice-pwd:%s</part></info>",
                "<info><part type='notes' ref='https://user:%s@h/'/></info>")
            .map(
                content ->
                    "<sdpng xmlns='http://www.iana.org/sdpng'"
                        + " xmlns:r='http://www.iana.org/sdpng/rtp' xmlns:k='urn:x-sdpng:sdes'"
                        + " xmlns:x='urn:x'>"
                        + content
                        + "</sdpng>");
    return Stream.of(
            lines.flatMap(
                line -> Stream.of(HEAD + line + "\n" + STREAM, HEAD + STREAM + line + "\n")),
            configured,
            xml)
        .flatMap(each -> each);
  }

  @Test
  void aChangeCountsAndIsNotShown() {
    Description bare = Bridge.standard().read(HEAD + STREAM).value();
    List<String> faults = new ArrayList<>();
    descriptions()
        .forEach(
            text -> {
              List<Description> both =
                  MARKERS.stream()
                      .map(marker -> Bridge.standard().read(text.formatted(marker)).value())
                      .toList();
              List<Difference> differences = Comparer.standard().compare(both.get(0), both.get(1));
              String shown =
                  differences
                      + " "
                      + Comparer.standard().compare(bare, both.get(0))
                      + Inspector.standard().inspect(both.get(0));
              if (differences.isEmpty()
                  || MARKERS.stream()
                      .anyMatch(
                          marker ->
                              shown
                                  .toLowerCase(Locale.ROOT)
                                  .contains(marker.toLowerCase(Locale.ROOT)))) {
                faults.add(text + " gives " + differences);
              }
            });
    assertEquals(List.of(), faults);
  }
}
