package org.sdpng.sdp.syntax;

import static org.sdpng.model.Namespace.DTLS;
import static org.sdpng.model.Namespace.ICE;
import static org.sdpng.model.Namespace.RTP;
import static org.sdpng.model.Namespace.SCTP;
import static org.sdpng.model.Namespace.SDES;
import static org.sdpng.model.Namespace.SDP;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Namespace;

/**
 * The attributes that are structured. Each row drives reading and writing alike, and has a twin
 * element in the schemas. {@code rtpmap}, {@code fmtp} and the directions are not here, because
 * they shape the description instead of adding one element to it.
 */
public final class AttributeTable {
  /** The direction attributes of RFC 8866 section 6.7. */
  public static final List<String> DIRECTIONS =
      List.of("sendrecv", "sendonly", "recvonly", "inactive");

  /** What follows the payload type in {@code a=rtpmap}. */
  public static final Grammar RTPMAP = new Grammar("{encoding}/{rate:NUMBER}[/{channels:SHORT}]");

  private static final Map<String, AttributeSyntax> BY_NAME = new LinkedHashMap<>();
  private static final Map<QName, AttributeSyntax> BY_ELEMENT = new HashMap<>();

  static {
    // RFC 8866 section 6
    add(SDP, "{.}", "cat", "type", "charset", "sdplang", "lang");
    add(SDP, "{text:TEXT}", "tool", "keywds");
    add(SDP, "{.:DECIMAL}", "ptime", "maxptime", "minptime", "framerate");
    add(SDP, "{.:SHORT}", "quality");
    add(SDP, "{.:portrait|landscape|seascape}", "orient");
    // Naming and grouping streams: RFC 5888, 9143, 8830, 4574, 4796
    add(SDP, "{.}", "mid", "label", "content");
    add(SDP, "{.}[ {mids:LIST}]", "group");
    flags(SDP, "", "bundle-only");
    add(SDP, "{.}[ {track}]", "msid");
    add(SDP, "{.}[ {streams:LIST}]", "msid-semantic");
    // RTCP: RFC 3605, 5761, 8858, 5506, 4585, 3611
    put(
        new AttributeSyntax(
            "rtcp",
            RTP.element("rtcp-port"),
            new Grammar("{.:SHORT}[ {net} {type} {address}]"),
            false,
            false));
    flags(RTP, "", "rtcp-mux", "rtcp-mux-only", "rtcp-rsize");
    perFormat(RTP, "{.}[ {parameter:TEXT}]", "rtcp-fb");
    add(RTP, "[{list:LIST}]", "rtcp-xr");
    // Header extensions, sources and layers: RFC 8285, 5576, 8851, 8853, 6236
    add(
        RTP,
        "{id:SHORT}[/{direction:sendrecv|sendonly|recvonly|inactive}] {.}[ {parameters:TEXT}]",
        "extmap");
    flags(RTP, "", "extmap-allow-mixed");
    add(RTP, "{.:NUMBER} {attribute}[:{text:TEXT}]", "ssrc");
    add(RTP, "{.} {ssrcs:LIST}", "ssrc-group");
    add(RTP, "{.} {direction:send|recv}[ {restrictions:TEXT}]", "rid");
    add(RTP, "[send {send}][ recv {recv}]", "simulcast");
    perFormat(SDP, "[send {send:SETS}][ recv {recv:SETS}]", "imageattr");
    // ICE: RFC 8839, 8840
    add(
        ICE,
        "{foundation} {component:SHORT} {transport} {priority:NUMBER} {.} {port:SHORT} typ {type}"
            + "[ raddr {raddr}][ rport {rport:SHORT}][ {extensions:TEXT}]",
        "candidate");
    add(ICE, "{.}", "ice-ufrag", "ice-pwd");
    add(ICE, "{.:NUMBER}", "ice-pacing");
    add(ICE, "{list:LIST}", "ice-options", "remote-candidates");
    flags(ICE, "", "ice-lite", "ice-mismatch", "end-of-candidates");
    // Connections and keys: RFC 4145, 8122, 8842, 4568
    add(DTLS, "{.:active|passive|actpass|holdconn}", "setup");
    add(SDP, "{.:new|existing}", "connection");
    add(DTLS, "{hash} {.}", "fingerprint");
    add(DTLS, "{.}", "tls-id");
    add(SDES, "{tag:NUMBER} {.} {key}[ {parameters:TEXT}]", "crypto");
    // Data channels: RFC 8841, and sctpmap from its drafts
    add(SCTP, "{.:SHORT}", "sctp-port");
    add(SCTP, "{.:NUMBER}", "max-message-size");
    add(SCTP, "{.:SHORT} {protocol}[ {streams:NUMBER}]", "sctpmap");
    // Streaming and broadcast: RFC 7826, 4570, 7273
    add(SDP, "{.}", "control", "range");
    add(SDP, " {.:incl|excl} {net} {type} {address} {sources:LIST}", "source-filter");
    add(SDP, "{.}[={source:TEXT}]", "ts-refclk");
    add(SDP, "{.}[={value}][ {parameters:TEXT}]", "mediaclk");
    // Fax: ITU-T T.38 annex D
    add(
        SDP,
        "{.:NUMBER}",
        "T38FaxVersion",
        "T38MaxBitRate",
        "T38FaxMaxBuffer",
        "T38FaxMaxDatagram",
        "T38FaxMaxIFP",
        "T38FaxUdpFECMaxSpan");
    add(SDP, "{.}", "T38FaxRateManagement", "T38FaxUdpEC", "T38ModemType");
    flags(SDP, "{.:0|1}", "T38FaxFillBitRemoval", "T38FaxTranscodingMMR", "T38FaxTranscodingJBIG");
    add(SDP, "{.:NUMBER}[ {maximum:NUMBER}]", "T38FaxUdpECDepth");
    add(SDP, "{text:TEXT}", "T38VendorInfo");
    // Floor control and messaging: RFC 8856, 4975
    add(SDP, "{.:NUMBER}", "confid", "userid", "max-size");
    add(SDP, "{.:NUMBER}[ {keyword}:{labels:LIST}]", "floorid");
    add(SDP, "{list:LIST}", "floorctrl", "bfcpver", "path", "accept-types", "accept-wrapped-types");
  }

  private AttributeTable() {}

  /** Returns the row for an attribute name, or null. Gateways write T.38's names in any case. */
  public static @Nullable AttributeSyntax named(String name) {
    AttributeSyntax exact = BY_NAME.get(name);
    if (exact == null && name.regionMatches(true, 0, "T38", 0, 3)) {
      for (AttributeSyntax row : BY_NAME.values()) {
        if (row.name().equalsIgnoreCase(name)) {
          return row;
        }
      }
    }
    return exact;
  }

  /** Returns the row for an element, or null. */
  public static @Nullable AttributeSyntax of(QName element) {
    return BY_ELEMENT.get(element);
  }

  /** Returns every row. */
  public static List<AttributeSyntax> all() {
    return List.copyOf(BY_NAME.values());
  }

  private static void add(Namespace namespace, String template, String... names) {
    Grammar grammar = new Grammar(template);
    for (String name : names) {
      put(new AttributeSyntax(name, namespace.element(name), grammar, false, false));
    }
  }

  private static void flags(Namespace namespace, String template, String... names) {
    Grammar grammar = new Grammar(template);
    for (String name : names) {
      put(new AttributeSyntax(name, namespace.element(name), grammar, true, false));
    }
  }

  private static void perFormat(Namespace namespace, String template, String name) {
    put(new AttributeSyntax(name, namespace.element(name), new Grammar(template), false, true));
  }

  private static void put(AttributeSyntax row) {
    BY_NAME.put(row.name(), row);
    BY_ELEMENT.put(row.element(), row);
  }
}
