package org.sdpng.bridge.writing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.SdpngException;
import org.sdpng.bridge.layout.Line;
import org.sdpng.bridge.layout.LineKeys;
import org.sdpng.bridge.layout.SectionLines;
import org.sdpng.model.Feature;
import org.sdpng.model.Status;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Vocabulary;

/** Makes the canonical lines of one media section. */
final class StreamWriter {
  private static final StreamTransport NO_TRANSPORT =
      new StreamTransport(ResolvedDefinition.inline(Elements.RTP_UDP, List.of()));

  private static final Line BOTH_WAYS =
      Line.of(LineKeys.DIRECTION, "a=sendrecv", Line.Kind.IMPLIED);

  private final StreamChoice choice;
  private final StreamTransport transport;
  private final FeatureWriter writer;
  private final Losses losses;
  private final SectionLines section;
  private final List<Feature> fromFormats = new ArrayList<>(0);

  StreamWriter(@Nullable String name, StreamChoice choice, FeatureWriter writer, Losses losses) {
    this.choice = choice;
    this.transport = choice.transport != null ? choice.transport : NO_TRANSPORT;
    this.writer = writer;
    this.losses = losses;
    this.section = new SectionLines(name, choice.disabled);
  }

  SectionLines section(boolean sessionHasAddress) {
    writer.add(mediaLine(), section.lines);
    // Taken in this order, the lines seldom need sorting.
    int next = 0;
    while (next < transport.others.size() && precedesAttributes(transport.others.get(next))) {
      writer.write(transport.others.get(next++), transport.network, section.lines);
    }
    Set<String> written =
        choice.formats.size() < 2 ? null : new HashSet<>(2 * choice.formats.size());
    for (int i = 0; i < choice.formats.size(); i++) {
      StreamFormat format = choice.formats.get(i);
      if (format.name != null && (written == null || written.add(format.name))) {
        formatLines(format, format.name);
      }
    }
    for (int i = next; i < transport.others.size(); i++) {
      Feature feature = transport.others.get(i);
      if (choice.disabled || !feature.element().equals(Elements.DIRECTION)) {
        writer.write(feature, transport.network, section.lines);
      }
    }
    if (!fromFormats.isEmpty()) {
      streamLinesOfFormats();
    }
    if (!choice.disabled) {
      direction();
    }
    if (!sessionHasAddress && !section.hasType('c')) {
      String text = "IP6".equals(transport.network) ? "c=IN IP6 ::" : "c=IN IP4 0.0.0.0";
      section.lines.add(
          Line.of("c", text, Line.Kind.IMPLIED)
              .withNote(
                  choice.disabled
                      ? null
                      : choice.label() + " has no address, so " + text + " is written"));
    }
    section.sort();
    return section;
  }

  private static boolean precedesAttributes(Feature feature) {
    return feature.element().equals(Elements.ADDRESS)
        || feature.element().equals(Elements.BANDWIDTH);
  }

  private Line mediaLine() {
    String media = choice.media == null ? "application" : choice.media;
    if (!Words.isWord(media)) {
      throw new SdpngException(
          "invalid-value", "the media of " + choice.label() + " must be one word, such as audio");
    }
    String port = port();
    String protocol = transport.protocol == null ? null : losses.token(transport.protocol);
    StringBuilder text =
        new StringBuilder(40 + 4 * choice.formats.size())
            .append("m=")
            .append(media)
            .append(' ')
            .append(port == null ? "0" : port)
            .append(' ');
    text.append(protocol != null ? protocol : transport.rtp ? Protocols.PLAIN_RTP : "udp");
    for (StreamFormat format : choice.formats) {
      text.append(' ').append(format.name);
    }
    String note = port == null ? choice.label() + " has no port, so 0 is written" : null;
    if (choice.formats.isEmpty() && choice.disabled) {
      // The grammar wants a format even where none is used (RFC 3264 section 6).
      text.append(!transport.rtp ? " *" : media.equals("video") ? " 31" : " 0");
    } else if (choice.formats.isEmpty()) {
      note = choice.label() + " has no format, so its m= line is incomplete";
    }
    return Line.of("m", text.toString()).withNote(note);
  }

  private @Nullable String port() {
    if (transport.port == null) {
      String malformed =
          transport.malformedPort == null
              ? ""
              : transport.malformedPort.attributes().getOrDefault("text", "");
      return Words.isWord(malformed) ? malformed : choice.disabled ? "0" : null;
    }
    String port = losses.token(transport.port);
    String count = transport.port.attribute("count");
    if ((port != null && Words.number(port, 65535) < 0)
        || (count != null && Words.number(count, 65535) < 1)) {
      throw new SdpngException(
          "invalid-value",
          "the port of " + choice.label() + " must be from 0 to 65535, and its count from 1");
    }
    port = choice.disabled ? "0" : port;
    return port == null || count == null ? port : port + "/" + count;
  }

  private void formatLines(StreamFormat format, String name) {
    if (!format.rtpmap.isEmpty()) {
      writer.add(
          Line.of(
              format.key(Vocabulary.RTPMAP),
              "a=rtpmap:" + name + " " + format.rtpmap,
              format.isStatic(name) ? Line.Kind.IMPLIED : Line.Kind.STATED),
          section.lines);
    }
    String key = "";
    KnownAttribute last = null;
    for (Feature feature : format.others) {
      KnownAttribute syntax = Vocabulary.of(feature.element());
      if (syntax != null && syntax.is(Trait.PER_FORMAT)) {
        key = syntax == last ? key : format.key(syntax);
        last = syntax;
        writer.attribute(syntax, feature, name, key, section.lines);
      } else {
        losses.count(1, 0);
        fromFormats.add(feature);
      }
    }
    if (!format.parameters.isEmpty()) {
      writer.add(
          Line.of(format.key(Vocabulary.FMTP), ("a=fmtp:" + name + " ").concat(format.parameters)),
          section.lines);
    }
  }

  /**
   * A document may put a feature such as {@code sdp:ptime} on a codec, but SDP has one for the
   * stream.
   */
  private void streamLinesOfFormats() {
    Map<Feature.Key, Feature> stated = new HashMap<>();
    for (Feature feature : transport.others) {
      stated.putIfAbsent(feature.key(), feature);
    }
    for (Feature feature : fromFormats) {
      Feature earlier = stated.putIfAbsent(feature.key(), feature);
      if (earlier == null) {
        writer.write(feature, transport.network, section.lines);
      } else if (!earlier.equals(feature)) {
        losses.report(
            "SDP has one "
                + Printable.quote(Elements.display(feature.element()))
                + " for "
                + choice.label()
                + ", so that of a later format is left out");
      }
    }
  }

  private void direction() {
    String status = choice.status;
    if (status != null && !status.equals("sendrecv") && MediaDirection.named(status) != null) {
      section.lines.add(Line.of(LineKeys.DIRECTION, "a=" + status));
      return;
    }
    if (status != null && !status.equals(Status.ACTIVE) && !status.equals("sendrecv")) {
      losses.leftOut("the status " + Printable.quote(status));
    }
    section.lines.add(BOTH_WAYS);
  }
}
