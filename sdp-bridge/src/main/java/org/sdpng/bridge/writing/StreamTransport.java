package org.sdpng.bridge.writing;

import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Protocols;

/**
 * The transport of a stream that is being written: the fields of its {@code m=} line, and the
 * features that are lines.
 */
final class StreamTransport {
  final boolean rtp;
  final List<Feature> others = new ArrayList<>();
  @Nullable Feature port;
  @Nullable Feature malformedPort;
  @Nullable Feature protocol;

  @Nullable String network;
  @Nullable String mid;
  private @Nullable Feature address;

  StreamTransport(ResolvedDefinition resolved) {
    rtp = resolved.element().equals(Elements.RTP_UDP);
    for (Feature feature : resolved.features()) {
      QName element = feature.element();
      if (element.equals(Elements.RTP_PORT) || element.equals(Elements.PORT)) {
        port = feature;
      } else if (element.equals(Elements.PROFILE) || element.equals(Elements.PROTOCOL)) {
        protocol = feature;

      } else if (element.equals(Elements.NETWORK)) {
        network = feature.value().tokens().isEmpty() ? null : feature.value().tokens().get(0);
      } else if (element.equals(Elements.MALFORMED_PORT)) {
        malformedPort = feature;
      } else if (!element.equals(Elements.PAYLOAD_TYPE)) {
        address = address == null && element.equals(Elements.ADDRESS) ? feature : address;
        mid = element.equals(Elements.MID) ? feature.value().text() : mid;
        others.add(feature);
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
