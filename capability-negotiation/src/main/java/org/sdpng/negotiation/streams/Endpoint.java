package org.sdpng.negotiation.streams;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.matching.Capability;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.IpAddress;

/**
 * One party's end of a stream: the parameters of its transport, by name. Immutable and thread-safe.
 */
public final class Endpoint {
  /** What a bundled stream may leave to the first of its group (RFC 9143 section 7.1.3). */
  private static final List<QName> SHARED =
      List.of(Elements.ICE_UFRAG, Elements.ICE_PWD, Elements.ICE_OPTIONS);

  private static final List<QName> KEYS =
      List.of(Elements.FINGERPRINT, Elements.SETUP, Elements.TLS_ID, Elements.CRYPTO);

  private static final List<QName> SHARED_BY_RTP = List.of(Elements.RTCP_MUX, Elements.RTCP_RSIZE);
  private static final int DISCARD_PORT = 9;

  private final Capability transport;
  private final String protocol;
  private final Map<QName, List<Feature>> features = new HashMap<>();
  private final Set<QName> inherited = new HashSet<>();
  private final int port;
  private final String address;

  Endpoint(Capability transport, @Nullable Endpoint firstOfBundle) {
    this.transport = transport;
    this.protocol = transport.protocol();
    for (Feature feature : transport.parameters()) {
      features.computeIfAbsent(feature.element(), unused -> new ArrayList<>(2)).add(feature);
    }
    if (firstOfBundle != null) {
      // A stream with keys of one kind does not also take the other kind from its bundle.
      boolean keyed = has(Elements.CRYPTO) || has(Elements.FINGERPRINT);
      inherit(firstOfBundle, SHARED);
      inherit(firstOfBundle, isRtp() ? SHARED_BY_RTP : List.of());
      inherit(firstOfBundle, keyed ? List.of() : KEYS);
    }
    this.port =
        Words.number(text(has(Elements.RTP_PORT) ? Elements.RTP_PORT : Elements.PORT), 65535);
    this.address = text(Elements.ADDRESS);
  }

  private void inherit(Endpoint first, List<QName> names) {
    for (QName name : names) {
      if (!has(name) && first.has(name)) {
        features.put(name, first.all(name));
        inherited.add(name);
      }
    }
  }

  /** Returns the transport. */
  public Capability transport() {
    return transport;
  }

  /** Returns the protocol, as an {@code m=} line has it. */
  public String protocol() {
    return protocol;
  }

  /** Returns whether the transport is RTP. */
  public boolean isRtp() {
    return transport.element().equals(Elements.RTP_UDP);
  }

  /** Returns the port, or -1 if there is none. */
  public int port() {
    return port;
  }

  /** Returns a feature that gives a port for this kind of transport. */
  public Feature portFeature(int number) {
    return Feature.of(isRtp() ? Elements.RTP_PORT : Elements.PORT, Integer.toString(number));
  }

  /** Returns the first address, or "". */
  public String address() {
    return address;
  }

  /** Returns whether the address is a multicast group. */
  public boolean isMulticast() {
    return IpAddress.isMulticast(address);
  }

  /**
   * Returns whether the address and port only stand in for ICE candidates to come (RFC 8829 section
   * 5.2.1).
   */
  public boolean isPlaceholder() {
    return port == DISCARD_PORT && has(Elements.ICE_UFRAG) && !has(Elements.CANDIDATE);
  }

  /** Returns whether it has a feature. */
  public boolean has(QName name) {
    return features.containsKey(name);
  }

  /** Returns whether it has a feature only because the first stream of its bundle does. */
  public boolean inherits(QName name) {
    return inherited.contains(name);
  }

  /** Returns whether it has a flag, and the flag is not switched off. */
  public boolean flag(QName name) {
    Feature flag = first(name);
    return flag != null && !flag.value().text().equals("false") && !flag.value().text().equals("0");
  }

  /** Returns the features with a name, in order. The list must not be changed. */
  public List<Feature> all(QName name) {
    return features.getOrDefault(name, List.of());
  }

  /** Returns the first feature with a name, or null. */
  public @Nullable Feature first(QName name) {
    List<Feature> all = features.get(name);
    return all == null ? null : all.get(0);
  }

  /** Returns the value of the first feature with a name, or "". */
  public String text(QName name) {
    Feature first = first(name);
    return first == null ? "" : first.value().text();
  }
}
