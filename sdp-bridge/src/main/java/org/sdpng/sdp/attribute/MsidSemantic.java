package org.sdpng.sdp.attribute;

import java.util.List;

/**
 * {@code a=msid-semantic}, which browsers write. Immutable and thread-safe.
 *
 * @param semantics usually {@code WMS}
 * @param streams the media streams' identifiers, or a star
 */
public record MsidSemantic(String semantics, List<String> streams) {
  /** Copies the list. */
  public MsidSemantic {
    streams = List.copyOf(streams);
  }
}
