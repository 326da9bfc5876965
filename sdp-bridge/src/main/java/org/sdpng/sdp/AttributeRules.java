package org.sdpng.sdp;

import java.util.Set;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.syntax.AttributeSyntax;
import org.sdpng.sdp.syntax.AttributeValues;
import org.sdpng.text.Words;

/** What the specifications say of attributes, besides their grammars. */
final class AttributeRules {
  static final Set<String> SESSION_ONLY =
      names("cat keywds tool type charset group msid-semantic ice-lite ice-pacing");

  static final Set<String> MEDIA_ONLY =
      names(
          """
          rtpmap fmtp ptime maxptime minptime orient framerate quality mid label content bundle-only
          msid rtcp rtcp-mux rtcp-mux-only rtcp-rsize rtcp-fb ssrc ssrc-group rid simulcast imageattr
          candidate remote-candidates ice-mismatch crypto tls-id sctp-port sctpmap max-message-size
          confid userid floorid floorctrl bfcpver path accept-types accept-wrapped-types max-size
          """);

  /** Those of which a second in one section could only contradict the first. */
  static final Set<String> SINGLE =
      names(
          """
          type charset ptime maxptime orient framerate quality mid rtcp simulcast ice-ufrag ice-pwd
          ice-pacing setup connection tls-id sctp-port max-message-size control
          """);

  private AttributeRules() {}

  /** Returns the format that an attribute describes, or the empty string. */
  static String formatOf(Attribute attribute) {
    AttributeSyntax syntax = AttributeValues.syntax(attribute.name());
    return syntax != null && syntax.perFormat()
        ? AttributeValues.firstWord(Words.trim(attribute.value().orElse("")))
        : "";
  }

  private static Set<String> names(String words) {
    return Set.copyOf(Words.split(words));
  }
}
