package org.sdpng.bridge.reading;

import org.jspecify.annotations.Nullable;
import org.sdpng.SdpngException;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.sdp.syntax.ConnectionFields;
import org.sdpng.text.SortedAttributes;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.IpAddress;

/** A {@code c=} line as an {@code rtp:ip-addr} feature, and back. */
public final class ConnectionFeature {
  private ConnectionFeature() {}

  /** The feature states its type unless that is IP4 or IP6 and the address tells it. */
  public static Feature feature(ConnectionFields fields) {
    SortedAttributes attributes = SortedAttributes.NONE;
    if (!fields.net().equals("IN")) {
      attributes = attributes.with("net", fields.net());
    }
    if (!fields.type().equals(IpAddress.family(fields.address()))) {
      attributes = attributes.with("type", fields.type());
    }
    if (fields.ttl() >= 0) {
      attributes = attributes.with("ttl", Integer.toString(fields.ttl()));
    }
    if (fields.count() >= 0) {
      attributes = attributes.with("count", Integer.toString(fields.count()));
    }
    return new Feature(Elements.ADDRESS, new Value.Token(fields.address()), false, attributes);
  }

  /**
   * Returns the feature without its type, if it is a name and the transport's network tells the
   * type.
   */
  public static Feature on(Feature address, @Nullable String network) {
    boolean told =
        network != null
            && network.equals(address.attribute("type"))
            && IpAddress.family(address.value().text()) == null;
    return told ? address.withAttribute("type", null) : address;
  }

  public static String type(Feature address, String text, @Nullable String network) {
    String type = address.attribute("type");
    if (type == null) {
      type = IpAddress.family(text);
    }
    return type != null ? type : network != null ? network : "IP4";
  }

  /** Returns the canonical line for one of the feature's addresses. */
  public static String line(Feature feature, String address, @Nullable String network) {
    String type = type(feature, address, network);
    String net = feature.attributes().getOrDefault("net", "IN");
    String count = feature.attribute("count");
    // Outside IPv6, a count can only follow a time to live.
    String ttl =
        type.equals("IP6")
            ? null
            : feature.attributes().getOrDefault("ttl", count == null ? null : "1");
    if (!Words.isWord(net)
        || !Words.isWord(type)
        || (ttl != null && Words.number(ttl, 255) < 0)
        || (count != null && Words.number(count, 65535) < 1)) {
      throw new SdpngException(
          "invalid-value",
          "in rtp:ip-addr, net and type must be words, ttl at most 255, and count from 1 to 65535");
    }
    String line = "c=" + net + " " + type + " " + address;
    line = ttl == null ? line : line + "/" + ttl;
    return count == null ? line : line + "/" + count;
  }
}
