package org.sdpng.negotiation.outlining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.matching.Capability;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.Comparison;
import org.sdpng.negotiation.matching.Labels;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Vocabulary;

/** Says what would join parties whose codecs fit and whose transports do not. */
final class TransportBridge {
  private static final KnownAttribute UFRAG = Vocabulary.row("ice-ufrag");
  private static final KnownAttribute FINGERPRINT = Vocabulary.row("fingerprint");
  private static final String WOULD = " would bridge them, with no transcoding.";

  private TransportBridge() {}

  /** Returns a sentence, or null if the reason is not about the transport. */
  static @Nullable String between(Reason reason, List<List<Choice>> parties) {
    Set<@Nullable String> stated = new HashSet<>();
    reason.values().forEach(party -> stated.add(party.value()));
    return switch (reason.code()) {
      case "ice-required" -> "A relay that speaks ICE to one side" + WOULD;
      case "no-common-keying" -> "A gateway that decrypts, and has keys for each side," + WOULD;
      case "no-common-suite" ->
          "One more suite on either side, or a gateway that encrypts anew," + WOULD;
      case "rtcp-mux-required" -> "A relay that gives RTCP a port of its own" + WOULD;
      default -> {
        if (!Comparison.isAboutTransport(reason) || stated.contains(null)) {
          yield null;
        }
        yield "network".equals(reason.feature())
            ? "A relay between IPv4 and IPv6" + WOULD
            : betweenProtocols(parties, stated);
      }
    };
  }

  /** A party with several transports is taken by the one that the reason names. */
  private static String betweenProtocols(List<List<Choice>> parties, Set<@Nullable String> named) {
    Map<String, Capability> byProtocol = new LinkedHashMap<>();
    for (List<Choice> choices : parties) {
      choices.stream()
          .map(Choice::transport)
          .filter(Objects::nonNull)
          .max(Comparator.comparing(transport -> named.contains(Labels.protocol(transport))))
          .ifPresent(transport -> byProtocol.putIfAbsent(Labels.protocol(transport), transport));
    }
    boolean allUseIce = byProtocol.values().stream().allMatch(end -> has(end, UFRAG));
    Set<String> kinds = new LinkedHashSet<>();
    for (Capability end : byProtocol.values()) {
      kinds.add(kind(end) + (!allUseIce && has(end, UFRAG) ? " with ICE" : ""));
    }
    if (kinds.size() > 1) {
      return "A gateway between " + String.join(" and ", kinds) + WOULD;
    }
    List<String> protocols = new ArrayList<>(byProtocol.keySet());
    for (String plainest : protocols) {
      if (protocols.size() > 1
          && protocols.stream().allMatch(other -> Protocols.serves(other, plainest))) {
        return "Using " + plainest + " on every side" + WOULD;
      }
    }
    return "A gateway between the protocols" + WOULD;
  }

  private static String kind(Capability end) {
    String protocol = Labels.protocol(end);
    if (!Protocols.isRtp(protocol)) {
      return protocol;
    }
    boolean encrypted = Protocols.isEncrypted(protocol);
    boolean dtls = Protocols.usesDtls(protocol) || (encrypted && has(end, FINGERPRINT));
    return (dtls ? "DTLS-SRTP" : encrypted ? "SRTP" : "plain RTP")
        + (Protocols.usesTcp(protocol) ? " over TCP" : "");
  }

  private static boolean has(Capability end, KnownAttribute row) {
    return end.parameters().stream().anyMatch(feature -> feature.element().equals(row.element()));
  }
}
