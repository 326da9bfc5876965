package org.sdpng.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sdpng.sdp.Bandwidth;
import org.sdpng.sdp.Codec;
import org.sdpng.sdp.MediaDescription;
import org.sdpng.sdp.attribute.AttributeType;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.attribute.Candidate;
import org.sdpng.sdp.attribute.Crypto;
import org.sdpng.sdp.attribute.Fingerprint;
import org.sdpng.sdp.attribute.Fmtp;
import org.sdpng.sdp.attribute.RtcpFeedback;
import org.sdpng.vocabulary.Protocols;

/** Puts one media section into words. */
final class StreamSummary {
  private static final List<AttributeType<?>> SHOWN =
      List.of(
          Attributes.MID,
          Attributes.LABEL,
          Attributes.CONTENT,
          Attributes.CONTROL,
          Attributes.PTIME,
          Attributes.MAXPTIME,
          Attributes.FRAMERATE,
          Attributes.SCTP_PORT,
          Attributes.MAX_MESSAGE_SIZE,
          Attributes.T38_FAX_VERSION,
          Attributes.T38_MAX_BIT_RATE,
          Attributes.T38_FAX_UDP_EC);

  private StreamSummary() {}

  static Summary.MediaStream of(MediaDescription media, boolean sessionKey) {
    return new Summary.MediaStream(
        media.media(),
        media.isDisabled(),
        media.direction(),
        media.connections(),
        media.port(),
        media.portCount(),
        media.protocol(),
        security(media, sessionKey),
        details(media),
        formats(media));
  }

  static Summary.Detail bandwidth(Bandwidth bandwidth) {
    String meaning =
        switch (bandwidth.type()) {
          case "AS" -> "kbit/s at most";
          case "CT" -> "kbit/s for the whole conference";
          case "TIAS" -> "bit/s at most, without headers";
          case "RS" -> "bit/s of RTCP for senders";
          case "RR" -> "bit/s of RTCP for receivers";
          default -> null;
        };
    return new Summary.Detail(
        "bandwidth",
        bandwidth.type() + ":" + bandwidth.value(),
        Optional.ofNullable(meaning).map(unit -> bandwidth.value() + " " + unit));
  }

  private static String security(MediaDescription media, boolean sessionKey) {
    String protocol = media.protocol().toUpperCase(Locale.ROOT);
    boolean srtp = protocol.contains("SAVP");
    boolean rtp = Protocols.isRtp(protocol);
    List<String> ways = new ArrayList<>();
    Optional<Fingerprint> fingerprint = media.first(Attributes.FINGERPRINT);
    if (protocol.contains("TLS") || (rtp && fingerprint.isPresent())) {
      String kind =
          rtp && (srtp || !protocol.contains("TLS"))
              ? "DTLS-SRTP"
              : protocol.contains("DTLS") || protocol.startsWith("UDP") ? "DTLS" : "TLS";
      ways.add(
          kind
              + fingerprint
                  .map(print -> ", " + print.hash() + " fingerprint")
                  .orElse(", no fingerprint")
              + media.first(Attributes.SETUP).map(role -> ", setup " + role).orElse(""));
    }
    List<String> suites =
        media.all(Attributes.CRYPTO).stream().map(Crypto::suite).distinct().toList();
    if (!suites.isEmpty()) {
      ways.add("SRTP with keys in the description (SDES): " + String.join(", ", suites));
    }
    if (sessionKey || media.key().isPresent()) {
      ways.add("a key from an obsolete k= line");
    }
    if (ways.isEmpty()) {
      return srtp ? "SRTP, with no fingerprint or a=crypto to key it" : "not encrypted";
    }
    boolean optional =
        rtp && !srtp && !protocol.contains("TLS") && (fingerprint.isPresent() || !suites.isEmpty());
    return (optional ? "not encrypted unless the other side takes up " : "")
        + String.join("; or ", ways);
  }

  private static List<Summary.Detail> details(MediaDescription media) {
    List<Summary.Detail> details = new ArrayList<>();
    media.information().ifPresent(title -> details.add(Summary.Detail.of("title", title)));
    for (AttributeType<?> type : SHOWN) {
      media
          .first(type)
          .ifPresent(
              value ->
                  details.add(
                      Summary.Detail.of(
                          type.name(),
                          value instanceof BigDecimal number
                              ? number.toPlainString()
                              : value.toString())));
    }
    media.bandwidths().forEach(bandwidth -> details.add(bandwidth(bandwidth)));
    if (media.first(Attributes.ICE_UFRAG).isPresent()
        || media.first(Attributes.CANDIDATE).isPresent()) {
      Map<String, Long> kinds =
          media.all(Attributes.CANDIDATE).stream()
              .collect(Collectors.groupingBy(Candidate::type, TreeMap::new, Collectors.counting()));
      String counts =
          kinds.entrySet().stream()
              .map(kind -> kind.getValue() + " " + kind.getKey())
              .collect(Collectors.joining(", "));
      details.add(
          Summary.Detail.of(
              "ICE", kinds.isEmpty() ? "no candidates yet" : "candidates: " + counts));
    }
    List<String> rtcp = new ArrayList<>();
    media.first(Attributes.RTCP).ifPresent(at -> rtcp.add("port " + at.port()));
    if (media.has(Attributes.RTCP_MUX)) {
      rtcp.add("may share the RTP port");
    }
    if (media.has(Attributes.RTCP_RSIZE)) {
      rtcp.add("reduced size");
    }
    feedback(media)
        .getOrDefault("*", List.of())
        .forEach(kind -> rtcp.add(kind + " for all formats"));
    if (!rtcp.isEmpty()) {
      details.add(Summary.Detail.of("RTCP", String.join(", ", rtcp)));
    }
    media
        .first(Attributes.SIMULCAST)
        .ifPresent(
            layers ->
                details.add(
                    Summary.Detail.of(
                        "simulcast", Attributes.SIMULCAST.of(layers).value().orElse(""))));
    return details;
  }

  private static Map<String, List<String>> feedback(MediaDescription media) {
    return media.all(Attributes.RTCP_FB).stream()
        .collect(
            Collectors.groupingBy(
                RtcpFeedback::format,
                Collectors.mapping(
                    kind -> kind.type() + kind.parameter().map(text -> " " + text).orElse(""),
                    Collectors.toList())));
  }

  private static List<Summary.MediaFormat> formats(MediaDescription media) {
    Map<String, Codec> codecs =
        media.codecs().stream()
            .collect(
                Collectors.toMap(codec -> Integer.toString(codec.payloadType()), codec -> codec));
    Map<String, Fmtp> lines =
        media.all(Attributes.FMTP).stream()
            .collect(Collectors.toMap(Fmtp::format, line -> line, (first, second) -> first));
    Map<String, List<String>> feedback = feedback(media);
    List<Summary.MediaFormat> formats = new ArrayList<>();
    for (String id : new LinkedHashSet<>(media.formats())) {
      Codec codec = codecs.get(id);
      Fmtp line = lines.get(id);
      List<Summary.Detail> parameters = new ArrayList<>();
      if (line != null) {
        String encoding = codec == null ? "" : codec.encoding().toLowerCase(Locale.ROOT);
        line.parameters()
            .forEach(
                (name, value) ->
                    parameters.add(
                        new Summary.Detail(
                            name,
                            value,
                            Optional.ofNullable(Meanings.of(encoding, name, value, codecs)))));
      }
      formats.add(
          new Summary.MediaFormat(
              id,
              Optional.ofNullable(codec),
              parameters,
              id.equals("*") ? List.of() : feedback.getOrDefault(id, List.of())));
    }
    return formats;
  }
}
