package org.sdpng.negotiation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sdpng.Diagnostic;
import org.sdpng.bridge.Bridge;
import org.sdpng.input.Format;
import org.sdpng.model.Description;
import org.sdpng.model.Namespace;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.xml.SdpngXml;

/** Short ways to write the descriptions that the tests negotiate, and to read what comes out. */
final class Samples {
  static final String ALICE = "192.0.2.1";
  static final String BOB = "198.51.100.2";
  static final String ICE_A =
      "a=ice-ufrag:alic|a=ice-pwd:alicealicealicealicealice|a=fingerprint:sha-1 "
          + "AA:".repeat(19)
          + "AA|a=setup:actpass";
  static final String ICE_B =
      "a=ice-ufrag:bobb|a=ice-pwd:bobbobbobbobbobbobbobbob|a=fingerprint:sha-1 "
          + "BB:".repeat(19)
          + "BB|a=setup:actpass";

  private Samples() {}

  /** Reads SDP from its lines after {@code t=}, with a bar or a line end between them. */
  static Description sdp(String address, String lines) {
    String network = address.contains(":") ? " IP6 " : " IP4 ";
    return read(
        "v=0|o=- "
            + Math.abs(address.hashCode() % 1000)
            + " 1 IN"
            + network
            + address
            + "|s=-|c=IN"
            + network
            + address
            + "|t=0 0|"
            + lines);
  }

  static Description alice(String lines) {
    return sdp(ALICE, lines);
  }

  static Description bob(String lines) {
    return sdp(BOB, lines);
  }

  /** Returns a valid key for the usual suites, made of one letter. */
  static String key(char letter) {
    return "inline:" + String.valueOf(letter).repeat(40);
  }

  /**
   * In the lines, {@code ICE_A} and {@code KEY_A} and so on stand for those values, and a broken
   * bar for a bar.
   */
  static Description read(String lines) {
    String whole =
        Pattern.compile("KEY_(.)")
            .matcher(lines.replace("ICE_A", ICE_A).replace("ICE_B", ICE_B))
            .replaceAll(found -> key(found.group(1).charAt(0)))
            .replace("SHA80", "AES_CM_128_HMAC_SHA1_80")
            .replace("SHA32", "AES_CM_128_HMAC_SHA1_32");
    return Bridge.standard()
        .read(
            String.join("\r\n", whole.strip().split("\\s*[|\n][\\s|]*")).replace('\u00a6', '|')
                + "\r\n")
        .value();
  }

  static Description xml(String sections) {
    StringBuilder root =
        new StringBuilder("<sdpng xmlns='http://www.iana.org/sdpng' xmlns:x='urn:example:things'");
    for (Namespace namespace : Namespace.values()) {
      root.append(" xmlns:")
          .append(namespace.prefix())
          .append("='")
          .append(namespace.uri())
          .append("'");
    }
    return SdpngXml.standard().read((root + ">" + sections + "</sdpng>").getBytes(UTF_8)).value();
  }

  /** Returns an audio capability whose encoding is its name. */
  static String codec(String name, String more) {
    return "<audio:codec name='"
        + name
        + "'><audio:encoding>"
        + name
        + "</audio:encoding>"
        + more
        + "</audio:codec>";
  }

  /**
   * Returns an audio component on a port of its own, with one alternative for each named
   * capability.
   */
  static String audio(String name, String address, int port, String... codecs) {
    StringBuilder text = new StringBuilder("<component name='" + name + "' media='audio'>");
    for (String codec : codecs) {
      text.append(
          "<alt name='"
              + name
              + "-"
              + codec
              + "'><audio:codec ref='"
              + codec
              + "'/><rtp:udp><rtp:ip-addr>"
              + address
              + "</rtp:ip-addr><rtp:rtp-port>"
              + port
              + "</rtp:rtp-port></rtp:udp></alt>");
    }
    return text + "</component>";
  }

  static String text(Description description) {
    return new String(Bridge.standard().write(description, Format.SDP).value(), UTF_8);
  }

  static List<String> lines(Description description) {
    return text(description).lines().toList();
  }

  /** Returns the lines that start with any of some prefixes, with bars between. */
  static String only(Description description, String... prefixes) {
    return lines(description).stream()
        .filter(line -> Stream.of(prefixes).anyMatch(line::startsWith))
        .collect(Collectors.joining("|"));
  }

  /** Returns a description as the other side gets it: through SDP text. */
  static Description sent(Description description) {
    return Bridge.standard().read(text(description)).value();
  }

  static void assertValid(Description description) {
    SdpngXml xml = SdpngXml.standard().withStrict(true);
    assertEquals(List.of(), xml.validate(xml.write(description)));
  }

  /** Answers, and checks what must hold of every answer. */
  static Answer answer(Negotiator negotiator, Description offer) {
    Answer answer = negotiator.answer(offer).value();
    assertValid(answer.description());
    assertEquals(
        List.of(),
        AnswerChecker.standard()
            .withStrict(true)
            .check(offer, answer.description())
            .value()
            .violations());
    return answer;
  }

  /**
   * Answers Alice's offer from Bob's description, and checks that SDP can say all of the answer.
   */
  static Answer answer(String offer, String local) {
    Answer answer = answer(Negotiator.of(bob(local)), alice(offer));
    assertEquals(
        List.of(), Bridge.standard().write(answer.description(), Format.SDP).diagnostics());
    return answer;
  }

  static String answered(String offer, String local, String... prefixes) {
    return only(answer(offer, local).description(), prefixes);
  }

  /** Returns the code of each component's refusal, or {@code accepted}. */
  static List<String> verdicts(Explanation explanation) {
    return explanation.sections().stream()
        .map(section -> section.accepted() ? "accepted" : section.reason().code())
        .toList();
  }

  static List<String> codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::code).toList();
  }
}
