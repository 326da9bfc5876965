package org.sdpng.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sdpng.model.Feature;
import org.sdpng.sdp.Codec;
import org.sdpng.sdp.Connection;
import org.sdpng.sdp.Direction;
import org.sdpng.text.Words;
import org.sdpng.view.AttributeSet;
import org.sdpng.view.CapabilityLines;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Groups;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Secrets;
import org.sdpng.vocabulary.Vocabulary;

/** Puts the streams of one description into words. */
final class StreamSummary {
  private static final String CLEAR = "not encrypted";
  private static final String UNLESS = CLEAR + " unless the other side takes up ";

  /** The attributes that a person most wants to see, in the order in which they are shown. */
  private static final List<String> SHOWN =
      Words.split(
          "mid label content control ptime maxptime framerate sctp-port max-message-size"
              + " T38FaxVersion T38MaxBitRate T38FaxUdpEC");

  private final ReportedSession session;
  private final boolean sessionKey;

  /** By mid, the transport of the first stream of its bundle. */
  private final Map<String, Transport> tagged = new HashMap<>();

  StreamSummary(ReportedSession session) {
    this.session = session;
    this.sessionKey =
        session.features.stream().anyMatch(feature -> feature.element().equals(Elements.KEY));
    Map<String, Transport> byMid = new HashMap<>();
    session.streams.forEach(
        stream ->
            byMid.putIfAbsent(stream.actual.transport.text(row("mid")), stream.actual.transport));
    for (List<String> mids :
        session.features.stream().filter(Groups::isBundle).map(Groups::mids).toList()) {
      mids.forEach(mid -> tagged.computeIfAbsent(mid, key -> byMid.get(mids.get(0))));
    }
  }

  Summary.MediaStream of(ReportedStream stream) {
    MediaSection actual = stream.actual;
    Transport transport = inEffect(actual);
    List<Summary.Detail> details = details(actual, transport);
    String security = security(transport);
    StreamFacts facts = stream.potential.isEmpty() ? null : new StreamFacts(session, stream);
    for (MediaSection section : stream.potential) {
      String other = security(inEffect(section));
      details.add(
          new Summary.Detail(
              "configuration",
              Objects.requireNonNull(facts).describe(section),
              Optional.of(other)));
      security =
          security.equals(CLEAR) && !other.equals(CLEAR)
              ? UNLESS + "a potential configuration"
              : security;
    }
    if (!stream.followsItsLines()) {
      details.addAll(details(transport.all(CapabilityLines.PCFG)));
    }
    return new Summary.MediaStream(
        stream.media().isEmpty() ? "application" : Secrets.text(stream.media()),
        stream.disabled,
        Direction.valueOf(stream.direction(actual).name()),
        actual.connections().stream()
            .map(
                at ->
                    new Connection(
                        at.networkType(),
                        at.addressType(),
                        Secrets.text(at.address()),
                        at.ttl(),
                        at.count()))
            .toList(),
        stream.disabled ? 0 : Math.max(0, transport.port()),
        actual.portCount(),
        Secrets.text(actual.protocol()),
        security,
        details,
        formats(actual));
  }

  static List<Summary.Detail> details(List<Feature> attributes) {
    return attributes.stream()
        .flatMap(feature -> AttributeLine.of(feature).stream())
        .map(line -> Summary.Detail.of(line.name(), line.shown()))
        .toList();
  }

  static List<Summary.Detail> bandwidths(AttributeSet features) {
    return features.all(Elements.BANDWIDTH).stream()
        .filter(SdpFacts::isLine)
        .map(StreamSummary::bandwidth)
        .toList();
  }

  private static Summary.Detail bandwidth(Feature feature) {
    String type = feature.attributes().getOrDefault("name", "");
    String amount = Words.first(feature.value().text());
    String meaning =
        switch (type) {
          case "AS" -> "kbit/s at most";
          case "CT" -> "kbit/s for the whole conference";
          case "TIAS" -> "bit/s at most, without headers";
          case "RS" -> "bit/s of RTCP for senders";
          case "RR" -> "bit/s of RTCP for receivers";
          default -> null;
        };
    return new Summary.Detail(
        "bandwidth",
        type + ":" + amount,
        Optional.ofNullable(meaning).map(unit -> amount + " " + unit));
  }

  private Transport inEffect(MediaSection section) {
    return new Transport(
        ResolvedDefinition.inline(section.transport.definition().element(), section.features()),
        new AttributeSet(section.inherited),
        tagged.get(section.transport.text(row("mid"))));
  }

  private String security(Transport transport) {
    String protocol = transport.protocol();
    boolean tls = Protocols.usesTls(protocol);
    List<String> ways = new ArrayList<>();
    Feature fingerprint = transport.first(row("fingerprint"));
    if (tls || (transport.isRtp() && fingerprint != null)) {
      boolean srtp =
          transport.isRtp() && (!tls || protocol.toUpperCase(Locale.ROOT).contains("SAVP"));
      ways.add(
          (srtp ? "DTLS-SRTP" : Protocols.usesDtls(protocol) ? "DTLS" : "TLS")
              + (fingerprint == null ? ", no" : ", " + fingerprint.attribute("hash"))
              + " fingerprint"
              + (transport.has(row("setup")) ? ", setup " + transport.text(row("setup")) : ""));
    }
    List<String> suites =
        transport.all(row("crypto")).stream().map(line -> line.value().text()).distinct().toList();
    if (!suites.isEmpty()) {
      ways.add("SRTP with keys in the description (SDES): " + String.join(", ", suites));
    }
    if (transport.has(row("key-mgmt"))) {
      ways.add("SRTP with keys from a=key-mgmt");
    }
    if (transport.has(row("zrtp-hash"))) {
      ways.add("ZRTP");
    }
    boolean optional = transport.isRtp() && !Protocols.isEncrypted(protocol) && !ways.isEmpty();
    if (sessionKey || !transport.own().all(Elements.KEY).isEmpty()) {
      ways.add("a key from an obsolete k= line");
    }
    if (ways.isEmpty()) {
      return Protocols.isEncrypted(protocol)
          ? "SRTP, with no fingerprint or a=crypto to key it"
          : CLEAR;
    }
    return (optional ? UNLESS : "") + Secrets.text(String.join("; or ", ways));
  }

  private static List<Summary.Detail> details(MediaSection section, Transport transport) {
    List<Summary.Detail> details = new ArrayList<>();
    if (!section.malformedPort().isEmpty()) {
      details.add(
          new Summary.Detail(
              "port", Secrets.text(section.malformedPort()), Optional.of("malformed")));
    }
    transport
        .own()
        .all(Elements.TITLE)
        .forEach(
            title ->
                details.add(Summary.Detail.of("title", Secrets.text(SessionFields.text(title)))));
    details.addAll(
        details(
            SHOWN.stream()
                .flatMap(name -> Stream.ofNullable(transport.first(row(name))))
                .toList()));
    details.addAll(bandwidths(transport.own()));
    if (transport.has(row("ice-ufrag")) || transport.has(row("candidate"))) {
      Map<String, Integer> kinds = new TreeMap<>();
      transport
          .own()
          .all(row("candidate"))
          .forEach(
              candidate ->
                  kinds.merge(candidate.attributes().getOrDefault("type", ""), 1, Integer::sum));
      String counts =
          kinds.entrySet().stream()
              .map(kind -> kind.getValue() + " " + kind.getKey())
              .collect(Collectors.joining(", "));
      details.add(
          Summary.Detail.of(
              "ICE",
              !kinds.isEmpty()
                  ? "candidates: " + Secrets.text(counts)
                  : transport.has(row("candidate"))
                      ? "the candidates of its bundle"
                      : "no candidates yet"));
    }
    List<String> rtcp = new ArrayList<>();
    transport.own().all(row("rtcp")).stream()
        .limit(1)
        .forEach(at -> rtcp.add("port " + at.value().text()));
    if (section.transport.flag(row("rtcp-mux"))) {
      rtcp.add("may share the RTP port");
    }
    if (section.transport.flag(row("rtcp-rsize"))) {
      rtcp.add("reduced size");
    }
    feedback(transport.definition().features())
        .forEach(kind -> rtcp.add(kind + " for all formats"));
    if (!rtcp.isEmpty()) {
      details.add(Summary.Detail.of("RTCP", String.join(", ", rtcp)));
    }
    details.addAll(details(transport.all(row("simulcast"))));
    details.addAll(PreconditionSummary.of(transport));
    for (Summary.Detail taken : details(transport.all(CapabilityLines.ACFG))) {
      details.add(
          new Summary.Detail(
              taken.name(),
              taken.value(),
              Optional.of("takes the offer's configuration " + Words.first(taken.value()))));
    }
    return details;
  }

  private static List<String> feedback(List<Feature> features) {
    return details(
            features.stream()
                .filter(feature -> feature.element().equals(Elements.RTCP_FB))
                .toList())
        .stream()
        .map(line -> line.value().replaceFirst("^\\* ", ""))
        .toList();
  }

  private static List<Summary.MediaFormat> formats(MediaSection section) {
    Map<String, ListedFormat> byId = new LinkedHashMap<>();
    Map<String, Codec> codecs = new HashMap<>();
    for (ListedFormat format : section.formats) {
      byId.putIfAbsent(format.id(), format);
      codecs.computeIfAbsent(format.id(), id -> format.codec());
    }
    List<Summary.MediaFormat> formats = new ArrayList<>();
    for (ListedFormat format : byId.values()) {
      Optional<Codec> codec = Optional.ofNullable(codecs.get(format.id()));
      String encoding = codec.map(known -> known.encoding().toLowerCase(Locale.ROOT)).orElse("");
      Map<String, String> values = new LinkedHashMap<>();
      format.parameters().stream()
          .map(ListedFormat::shown)
          .forEach(parameter -> values.putIfAbsent(parameter.name(), parameter.value()));
      List<Summary.Detail> parameters = new ArrayList<>();
      values.forEach(
          (name, value) ->
              parameters.add(
                  new Summary.Detail(
                      name,
                      value,
                      Optional.ofNullable(Meanings.of(encoding, name, value, codecs)))));
      formats.add(
          new Summary.MediaFormat(
              Secrets.text(format.id()),
              codec.map(
                  known ->
                      new Codec(
                          known.payloadType(),
                          Secrets.text(known.encoding()),
                          known.clockRate(),
                          known.channels(),
                          values)),
              parameters,
              feedback(format.features())));
    }
    return formats;
  }

  private static KnownAttribute row(String name) {
    return Vocabulary.row(name);
  }
}
