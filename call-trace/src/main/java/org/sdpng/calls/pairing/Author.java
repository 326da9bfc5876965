package org.sdpng.calls.pairing;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.sdp.MediaDescription;
import org.sdpng.sdp.Origin;
import org.sdpng.sdp.Section;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.sdp.attribute.AttributeType;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.text.Words;

/**
 * What a description tells of who wrote it.
 *
 * @param session the user name and session id of its origin, which a relay leaves as they are
 * @param setup its first {@code a=setup}, or ""
 * @param controlled whether it is for RTSP
 */
record Author(
    String session,
    String address,
    String version,
    String iceName,
    String setup,
    List<String> media,
    boolean controlled) {
  static Author of(@Nullable SessionDescription sdp) {
    if (sdp == null) {
      return new Author("", "", "", "", "", List.of(), false);
    }
    Origin origin = sdp.origin().orElse(new Origin("", "", "", "", "", ""));
    return new Author(
        (origin.username() + " " + origin.sessionId()).strip(),
        origin.address(),
        origin.sessionVersion(),
        first(sdp, Attributes.ICE_UFRAG),
        first(sdp, Attributes.SETUP),
        sdp.media().stream().map(MediaDescription::media).toList(),
        !first(sdp, Attributes.CONTROL).isEmpty());
  }

  /** Returns what is the same in all of a party's descriptions. */
  String party() {
    return session + " " + address;
  }

  String userName() {
    return Words.first(session);
  }

  /**
   * Returns whether another description is sure to be the same party's, and not an answer that
   * copies its origin.
   */
  boolean precedes(Author other) {
    return party().equals(other.party())
        && (!version.equals(other.version)
            || (!iceName.isEmpty() && iceName.equals(other.iceName)));
  }

  private static String first(SessionDescription sdp, AttributeType<?> type) {
    return Stream.<Section>concat(Stream.of(sdp), sdp.media().stream())
        .flatMap(section -> section.first(type).stream())
        .findFirst()
        .map(String::valueOf)
        .orElse("");
  }
}
