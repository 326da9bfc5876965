package org.sdpng.vocabulary;

import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import org.sdpng.model.Namespace;

/** The elements of the standard packages that more than one module needs by name. */
public final class Elements {
  private static final List<QName> LISTED = new ArrayList<>();
  public static final QName RTP_UDP = listed(Namespace.RTP, "udp");
  public static final QName TRANSPORT = listed(Namespace.SDP, "transport");
  public static final QName SESSION = listed(Namespace.SDP, "session");
  public static final QName FORMAT = listed(Namespace.SDP, "format");

  public static final QName NETWORK = listed(Namespace.RTP, "network");
  public static final QName PROFILE = listed(Namespace.RTP, "profile");
  public static final QName PROTOCOL = listed(Namespace.SDP, "protocol");
  public static final QName ADDRESS = listed(Namespace.RTP, "ip-addr");
  public static final QName RTP_PORT = listed(Namespace.RTP, "rtp-port");
  public static final QName PORT = listed(Namespace.SDP, "port");
  public static final QName MALFORMED_PORT = listed(Namespace.SDP, "malformed-port");
  public static final QName PAYLOAD_TYPE = listed(Namespace.RTP, "pt");
  public static final QName FMT = listed(Namespace.SDP, "fmt");
  public static final QName FMTP = listed(Namespace.SDP, "fmtp");
  public static final QName RTCP_FB = listed(Namespace.RTP, "rtcp-fb");
  public static final QName MID = listed(Namespace.SDP, "mid");
  public static final QName GROUP = listed(Namespace.SDP, "group");
  public static final QName DIRECTION = listed(Namespace.SDP, "direction");
  public static final QName TITLE = listed(Namespace.SDP, "title");
  public static final QName BANDWIDTH = listed(Namespace.SDP, "bandwidth");
  public static final QName KEY = listed(Namespace.SDP, "key");
  public static final QName ATTRIBUTE = listed(Namespace.SDP, "attribute");
  public static final QName LINE = listed(Namespace.SDP, "line");

  public static final QName BUNDLE_ONLY = listed(Namespace.SDP, "bundle-only");
  public static final QName CONTROL = listed(Namespace.SDP, "control");

  /** The type of the info part that holds the o=, s=, i=, u=, e=, p=, t=, r= and z= lines. */
  public static final String SDP_PART = "SDP";

  /** The type of the info part that holds order, line ends and spelling. */
  public static final String LAYOUT_PART = "SDP-layout";

  private Elements() {}

  private static QName listed(Namespace namespace, String localName) {
    QName element = namespace.element(localName);
    LISTED.add(element);
    return element;
  }

  /** Returns these elements, and those of codecs. */
  public static List<QName> all() {
    List<QName> all = new ArrayList<>(LISTED);
    for (CodecPackage names : List.of(CodecPackage.AUDIO, CodecPackage.VIDEO, CodecPackage.OTHER)) {
      all.addAll(List.of(names.codec(), names.encoding(), names.sampling(), names.channels()));
    }
    return all;
  }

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
