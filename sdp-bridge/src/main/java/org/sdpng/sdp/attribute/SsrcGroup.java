package org.sdpng.sdp.attribute;

import java.util.List;

/**
 * {@code a=ssrc-group} (RFC 5576). Immutable and thread-safe.
 *
 * @param semantics the kind of group, such as {@code FID}
 * @param ssrcs its sources
 */
public record SsrcGroup(String semantics, List<String> ssrcs) {
  /** Copies the list. */
  public SsrcGroup {
    ssrcs = List.copyOf(ssrcs);
  }
}
