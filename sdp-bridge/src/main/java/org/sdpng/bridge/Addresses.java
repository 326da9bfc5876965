package org.sdpng.bridge;

import org.jspecify.annotations.Nullable;
import org.sdpng.internal.Vocabulary;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.sdp.syntax.ConnectionFields;
import org.sdpng.text.SortedAttributes;

/** A {@code c=} line as an {@code rtp:ip-addr} feature, and back. */
final class Addresses {
  private Addresses() {}

  /** The feature states its type unless that is IP4 or IP6 and the address tells it. */
  static Feature feature(ConnectionFields fields) {
    SortedAttributes attributes = SortedAttributes.NONE;
    if (!fields.net().equals("IN")) {
      attributes = attributes.with("net", fields.net());
    }
    if (!fields.type().equals(typeByShape(fields.address()))) {
      attributes = attributes.with("type", fields.type());
    }
    if (fields.ttl() >= 0) {
      attributes = attributes.with("ttl", Integer.toString(fields.ttl()));
    }
    if (fields.count() >= 0) {
      attributes = attributes.with("count", Integer.toString(fields.count()));
    }
    return new Feature(Vocabulary.ADDRESS, new Value.Token(fields.address()), false, attributes);
  }

  /**
   * Returns the feature without its type, if it is a name and the transport's network tells the
   * type.
   */
  static Feature on(Feature address, @Nullable String network) {
    boolean told =
        network != null
            && network.equals(address.attribute("type"))
            && typeByShape(address.value().text()) == null;
    return told ? address.withAttribute("type", null) : address;
  }

  static String type(Feature address, String text, @Nullable String network) {
    String type = address.attribute("type");
    if (type == null) {
      type = typeByShape(text);
    }
    return type != null ? type : network != null ? network : "IP4";
  }

  private static @Nullable String typeByShape(String address) {
    if (address.indexOf(':') >= 0) {
      return "IP6";
    }
    for (int i = 0; i < address.length(); i++) {
      if (address.charAt(i) != '.' && (address.charAt(i) < '0' || address.charAt(i) > '9')) {
        return null;
      }
    }
    return "IP4";
  }
}
