package org.sdpng.vocabulary;

import javax.xml.namespace.QName;
import org.sdpng.model.Namespace;

/** The elements of the standard packages that more than one module needs by name. */
public final class Elements {
  public static final QName RTP_UDP = Namespace.RTP.element("udp");
  public static final QName TRANSPORT = Namespace.SDP.element("transport");
  public static final QName SESSION = Namespace.SDP.element("session");
  public static final QName FORMAT = Namespace.SDP.element("format");

  public static final QName NETWORK = Namespace.RTP.element("network");
  public static final QName PROFILE = Namespace.RTP.element("profile");
  public static final QName PROTOCOL = Namespace.SDP.element("protocol");
  public static final QName ADDRESS = Namespace.RTP.element("ip-addr");
  public static final QName RTP_PORT = Namespace.RTP.element("rtp-port");
  public static final QName PORT = Namespace.SDP.element("port");
  public static final QName MALFORMED_PORT = Namespace.SDP.element("malformed-port");
  public static final QName PAYLOAD_TYPE = Namespace.RTP.element("pt");
  public static final QName FMT = Namespace.SDP.element("fmt");
  public static final QName FMTP = Namespace.SDP.element("fmtp");
  public static final QName RTCP_FB = Namespace.RTP.element("rtcp-fb");
  public static final QName MID = Namespace.SDP.element("mid");
  public static final QName GROUP = Namespace.SDP.element("group");
  public static final QName DIRECTION = Namespace.SDP.element("direction");
  public static final QName TITLE = Namespace.SDP.element("title");
  public static final QName BANDWIDTH = Namespace.SDP.element("bandwidth");
  public static final QName KEY = Namespace.SDP.element("key");
  public static final QName ATTRIBUTE = Namespace.SDP.element("attribute");
  public static final QName LINE = Namespace.SDP.element("line");

  public static final QName BUNDLE_ONLY = Namespace.SDP.element("bundle-only");
  public static final QName CONTROL = Namespace.SDP.element("control");

  /** The type of the info part that holds the o=, s=, i=, u=, e=, p=, t=, r= and z= lines. */
  public static final String SDP_PART = "SDP";

  /** The type of the info part that holds order, line ends and spelling. */
  public static final String LAYOUT_PART = "SDP-layout";

  private Elements() {}

  /**
   * Returns whether an element is {@code audio:codec}, {@code video:codec} or {@code rtp:codec}.
   */
  public static boolean isCodec(QName element) {
    return element.getLocalPart().equals("codec")
        && (Namespace.AUDIO.has(element)
            || Namespace.VIDEO.has(element)
            || Namespace.RTP.has(element));
  }

  /** Returns whether an element is a codec or {@code sdp:format}. */
  public static boolean isFormat(QName element) {
    return isCodec(element) || element.equals(FORMAT);
  }

  /** Returns whether an element is {@code rtp:udp} or {@code sdp:transport}. */
  public static boolean isTransport(QName element) {
    return element.equals(RTP_UDP) || element.equals(TRANSPORT);
  }

  /** Returns the name of an element in the same package as another. */
  public static QName sibling(QName element, String localName) {
    return new QName(element.getNamespaceURI(), localName, element.getPrefix());
  }

  /** Returns an element's name as a person would write it, such as {@code rtp:udp}. */
  public static String display(QName element) {
    String prefix = Namespace.of(element).map(Namespace::prefix).orElse(element.getPrefix());
    return prefix.isEmpty() ? element.getLocalPart() : prefix + ":" + element.getLocalPart();
  }
}
