package org.sdpng.negotiation.streams;

import javax.xml.namespace.QName;
import org.sdpng.model.Namespace;

/** The transport features that offer/answer acts on. */
public final class Elements {
  public static final QName RTCP_PORT = Namespace.RTP.element("rtcp-port");
  public static final QName RTCP_MUX = Namespace.RTP.element("rtcp-mux");
  public static final QName RTCP_MUX_ONLY = Namespace.RTP.element("rtcp-mux-only");
  public static final QName RTCP_RSIZE = Namespace.RTP.element("rtcp-rsize");

  public static final QName EXTMAP = Namespace.RTP.element("extmap");
  public static final QName EXTMAP_MIXED = Namespace.RTP.element("extmap-allow-mixed");
  public static final QName SSRC = Namespace.RTP.element("ssrc");
  public static final QName SSRC_GROUP = Namespace.RTP.element("ssrc-group");
  public static final QName RID = Namespace.RTP.element("rid");
  public static final QName SIMULCAST = Namespace.RTP.element("simulcast");
  public static final QName MSID = Namespace.SDP.element("msid");
  public static final QName BUNDLE_ONLY = Namespace.SDP.element("bundle-only");
  public static final QName CONNECTION = Namespace.SDP.element("connection");
  public static final QName CONTROL = Namespace.SDP.element("control");
  public static final QName PTIME = Namespace.SDP.element("ptime");
  public static final QName SOURCE_FILTER = Namespace.SDP.element("source-filter");
  public static final QName ICE_UFRAG = Namespace.ICE.element("ice-ufrag");
  public static final QName ICE_PWD = Namespace.ICE.element("ice-pwd");
  public static final QName ICE_OPTIONS = Namespace.ICE.element("ice-options");
  public static final QName CANDIDATE = Namespace.ICE.element("candidate");
  public static final QName END_OF_CANDIDATES = Namespace.ICE.element("end-of-candidates");
  public static final QName FINGERPRINT = Namespace.DTLS.element("fingerprint");
  public static final QName SETUP = Namespace.DTLS.element("setup");
  public static final QName TLS_ID = Namespace.DTLS.element("tls-id");
  public static final QName CRYPTO = Namespace.SDES.element("crypto");
  public static final QName SCTP_PORT = Namespace.SCTP.element("sctp-port");
  public static final QName SCTPMAP = Namespace.SCTP.element("sctpmap");

  private Elements() {}
}
