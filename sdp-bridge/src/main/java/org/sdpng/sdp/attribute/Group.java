package org.sdpng.sdp.attribute;

import java.util.List;

/**
 * {@code a=group} (RFC 5888). Immutable and thread-safe.
 *
 * @param semantics the kind of group, such as {@code BUNDLE}
 * @param mids the identifiers of its streams
 */
public record Group(String semantics, List<String> mids) {
  /** Copies the list. */
  public Group {
    mids = List.copyOf(mids);
  }
}
