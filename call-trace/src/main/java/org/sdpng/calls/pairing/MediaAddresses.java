package org.sdpng.calls.pairing;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.message.TransportAddress;
import org.sdpng.sdp.MediaDescription;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.attribute.Candidate;
import org.sdpng.vocabulary.IpAddress;

/** Where a stream asks to be sent its media. */
public final class MediaAddresses {
  private MediaAddresses() {}

  /**
   * Returns the address and port of its c= and m= lines, or null if it is disabled or they name no
   * place.
   */
  public static @Nullable TransportAddress usual(MediaDescription media) {
    String address = address(media);
    return media.port() == 0 || IpAddress.isUnspecified(address)
        ? null
        : TransportAddress.of(address, media.port());
  }

  /** Returns the address of its c= line, or "". */
  public static String address(MediaDescription media) {
    return media.connections().isEmpty() ? "" : media.connections().get(0).address();
  }

  /** Returns its usual address and those of its ICE candidates. */
  public static Set<TransportAddress> all(MediaDescription media) {
    Set<TransportAddress> all = new LinkedHashSet<>();
    all.add(usual(media));
    for (Candidate candidate : media.all(Attributes.CANDIDATE)) {
      all.add(TransportAddress.of(candidate.address(), candidate.port()));
    }
    all.remove(null);
    return all;
  }
}
