package org.sdpng.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.internal.Unique;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.IpAddress;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Ports;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.TransportField;
import org.sdpng.vocabulary.Vocabulary;

/**
 * One party's end of a stream: what its transport states, and what it takes from its session and
 * its bundle. Immutable.
 */
public final class Transport extends Unique {
  private static final KnownAttribute FINGERPRINT = Vocabulary.row("fingerprint");
  private static final KnownAttribute CRYPTO = Vocabulary.row("crypto");
  private static final KnownAttribute UFRAG = Vocabulary.row("ice-ufrag");
  private static final KnownAttribute CANDIDATE = Vocabulary.row("candidate");

  private final ResolvedDefinition definition;
  private final AttributeSet own;
  private final AttributeSet session;
  private final @Nullable Transport tagged;
  private final boolean rtp;
  private final Value protocols;
  private final String protocol;
  private final @Nullable Feature portFeature;
  private final int port;
  private final List<Feature> addresses;
  private final String address;
  private final boolean multicast;

  /**
   * Reads a transport.
   *
   * @param session the session's attributes
   * @param tagged the transport of the first stream of its bundle, or null
   */
  public Transport(
      ResolvedDefinition definition, AttributeSet session, @Nullable Transport tagged) {
    this.definition = definition;
    this.own = new AttributeSet(definition.features());
    this.session = session;
    this.tagged = tagged;
    this.rtp = definition.element().equals(Elements.RTP_UDP);
    Feature stated = null;
    Value named = Value.EMPTY;
    List<Feature> places = new ArrayList<>(1);
    for (int i = 0; i < own.size(); i++) {
      if (own.row(i) != null) {
        continue;
      }
      Feature feature = own.get(i);
      switch (TransportField.of(feature.element())) {
        case ADDRESS -> places.add(feature);
        case PORT -> stated = stated == null ? feature : stated;
        case PROTOCOL -> named = feature.value();
        default -> {}
      }
    }
    this.protocols = named;
    this.protocol =
        named instanceof Value.Token only
            ? only.text()
            : named.tokens().stream().findFirst().orElse(rtp ? Protocols.PLAIN_RTP : "");
    this.portFeature = stated;
    this.port = stated == null ? -1 : Words.number(stated.value().text(), 65535);
    this.addresses = places.isEmpty() ? session.all(Elements.ADDRESS) : places;
    this.address = addresses.isEmpty() ? "" : addresses.get(0).value().text();
    this.multicast = IpAddress.isMulticast(address);
  }

  /** Returns the element that it was read from. */
  public ResolvedDefinition definition() {
    return definition;
  }

  /** Returns what it states itself. */
  public AttributeSet own() {
    return own;
  }

  /** Returns the protocol, as an {@code m=} line has it; "" if it states none. */
  public String protocol() {
    return protocol;
  }

  /** Returns whether a protocol is among those that it lists. */
  public boolean allowsProtocol(String other) {
    return protocol.equalsIgnoreCase(other)
        || protocols.tokens().stream().anyMatch(other::equalsIgnoreCase);
  }

  /** Returns whether the transport is RTP. */
  public boolean isRtp() {
    return rtp;
  }

  /** Returns whether it is RTP/AVP to a single receiver. */
  public boolean isPlainRtp() {
    return rtp && !multicast && protocol.equals(Protocols.PLAIN_RTP);
  }

  /** Returns the port, or -1 if there is none. */
  public int port() {
    return port;
  }

  /** Returns the feature that gives another transport's port to this kind of transport. */
  public Feature portFeature(Transport other) {
    return other.portFeature != null && other.rtp == rtp
        ? other.portFeature
        : portFeature(other.port);
  }

  /** Returns a feature that gives a port to this kind of transport. */
  public Feature portFeature(int number) {
    return Feature.of(rtp ? Elements.RTP_PORT : Elements.PORT, Integer.toString(number));
  }

  /** Returns the addresses in effect. The list must not be changed. */
  public List<Feature> addresses() {
    return addresses;
  }

  /** Returns the first address, or "". */
  public String address() {
    return address;
  }

  /** Returns whether the address is a multicast group. */
  public boolean isMulticast() {
    return multicast;
  }

  /**
   * Returns whether the address and port only stand in for ICE candidates (RFC 8829 section 5.2.1).
   */
  public boolean isPlaceholder() {
    return port == Ports.DISCARD
        && has(UFRAG)
        && (!has(CANDIDATE) || IpAddress.isUnspecified(address));
  }

  /**
   * Returns the union of what a table, by row, has for the attributes of it, its session and its
   * bundle.
   */
  public int union(int[] table) {
    return own.union(table) | (tagged == null ? session.union(table) : tagged.union(table));
  }

  /** Returns whether an attribute is in effect. */
  public boolean has(KnownAttribute row) {
    return holder(row).has(row);
  }

  /** Returns whether a flag is in effect, and is not switched off. */
  public boolean flag(KnownAttribute row) {
    Feature flag = first(row);
    return flag != null && !flag.value().text().equals("false") && !flag.value().text().equals("0");
  }

  /** Returns the attributes of a row that are in effect, in order. The list must not be changed. */
  public List<Feature> all(KnownAttribute row) {
    return holder(row).all(row);
  }

  /** Returns the first of them, or null. */
  public @Nullable Feature first(KnownAttribute row) {
    return holder(row).first(row);
  }

  /** Returns the main field of the first of them, or "". */
  public String text(KnownAttribute row) {
    Feature first = first(row);
    return first == null ? "" : first.value().text();
  }

  /** Returns the words of one field, over all of them. */
  public List<String> words(KnownAttribute row, String field) {
    List<String> words = new ArrayList<>(0);
    for (Feature feature : all(row)) {
      words.addAll(Words.split(feature.attributes().getOrDefault(field, "")));
    }
    return words;
  }

  private AttributeSet holder(KnownAttribute row) {
    if (own.has(row)) {
      return own;
    }
    if (session.has(row) && row.is(Trait.INHERITED)) {
      return session;
    }
    return tagged != null && tagged.own.has(row) && takesFromBundle(row) ? tagged.own : own;
  }

  /** RFC 9143 section 7.1.3. A stream with keys of one kind does not also take the other kind. */
  private boolean takesFromBundle(KnownAttribute row) {
    if (row == FINGERPRINT || row == CRYPTO) {
      return !own.has(FINGERPRINT) && !own.has(CRYPTO);
    }
    return row.is(Trait.BUNDLE_IDENTICAL)
        ? rtp
        : row.is(Trait.BUNDLE_TRANSPORT)
            && (row.is(Trait.INHERITED) || port <= 0 || (tagged != null && port == tagged.port));
  }
}
