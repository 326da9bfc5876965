package org.sdpng.bridge.writing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.TransportField;

/**
 * The transport of a stream that is being written: the fields of its {@code m=} line, and the
 * features that are lines.
 */
final class StreamTransport {
  final boolean rtp;
  final List<Feature> others;
  @Nullable Feature port;
  @Nullable Feature malformedPort;
  @Nullable Feature protocol;

  @Nullable String network;
  @Nullable String mid;
  private @Nullable Feature address;

  StreamTransport(ResolvedDefinition resolved) {
    others = new ArrayList<>(resolved.features().size());
    rtp = resolved.element().equals(Elements.RTP_UDP);
    for (Feature feature : resolved.features()) {
      switch (TransportField.of(feature.element())) {
        case PORT -> port = feature;
        case PROTOCOL -> protocol = feature;
        case NETWORK ->
            network =
                feature.value() instanceof Value.Token token
                    ? token.text()
                    : feature.value().tokens().stream().findFirst().orElse(null);
        case MALFORMED_PORT -> malformedPort = feature;
        case PAYLOAD_TYPE -> {}
        case ADDRESS -> {
          address = address == null ? feature : address;
          others.add(feature);
        }
        case MID -> {
          mid = feature.value().text();
          others.add(feature);
        }
        case OTHER -> others.add(feature);
      }
    }
  }

  /** Returns whether one {@code m=} line can stand for both. */
  boolean isSamePlace(StreamTransport other) {
    return sharesPort(other) && protocolText().equals(other.protocolText());
  }

  /** Returns whether they differ at most in protocol and attributes. */
  boolean sharesPort(StreamTransport other) {
    return rtp == other.rtp
        && text(port).equals(text(other.port))
        && text(address).equals(text(other.address));
  }

  String protocolText() {
    return protocol == null && rtp ? Protocols.PLAIN_RTP : text(protocol);
  }

  private static String text(@Nullable Feature feature) {
    return feature == null ? "" : feature.value().text();
  }
}
