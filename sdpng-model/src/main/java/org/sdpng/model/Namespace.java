package org.sdpng.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.namespace.QName;

/** The namespaces of SDPng and of the packages that ship. Immutable and thread-safe. */
public enum Namespace {
  /** The document structure. */
  BASE("sdpng", "http://www.iana.org/sdpng"),
  /** Audio codecs. */
  AUDIO("audio", "http://www.iana.org/sdpng/audio"),
  /** Video codecs. */
  VIDEO("video", "http://www.iana.org/sdpng/video"),
  /** RTP transport, and codecs of other media. */
  RTP("rtp", "http://www.iana.org/sdpng/rtp"),
  /** SDP's own fields and attributes, and transports that are not RTP. */
  SDP("sdp", "urn:x-sdpng:sdp"),
  /** ICE candidates and credentials. */
  ICE("ice", "urn:x-sdpng:ice"),
  /** DTLS fingerprints and roles. */
  DTLS("dtls", "urn:x-sdpng:dtls"),
  /** SRTP keys in the description. */
  SDES("sdes", "urn:x-sdpng:sdes"),
  /** Data channels. */
  SCTP("sctp", "urn:x-sdpng:sctp"),
  /** Constraints across components. */
  CONSTRAINTS("con", "urn:x-sdpng:constraints");

  private static final Map<String, Namespace> BY_URI = new HashMap<>(64);

  static {
    for (Namespace namespace : values()) {
      BY_URI.put(namespace.uri, namespace);
    }
  }

  private final String prefix;
  private final String uri;

  Namespace(String prefix, String uri) {
    this.prefix = prefix;
    this.uri = uri;
  }

  /** Returns the standard namespace that an element is in, if it is in one. */
  public static Optional<Namespace> of(QName element) {
    return Optional.ofNullable(BY_URI.get(element.getNamespaceURI()));
  }

  /** Returns the prefix that is written for this namespace. */
  public String prefix() {
    return prefix;
  }

  /** Returns the namespace name. */
  public String uri() {
    return uri;
  }

  /** Returns the name of an element in this namespace. */
  public QName element(String localName) {
    return new QName(uri, localName, prefix);
  }

  /** Returns whether an element is in this namespace. */
  public boolean has(QName element) {
    return uri.equals(element.getNamespaceURI());
  }
}
