package org.sdpng.sdp.attribute;

import java.util.List;
import java.util.Optional;

/**
 * {@code a=floorid} (RFC 8856). Immutable and thread-safe.
 *
 * @param id the floor
 * @param keyword {@code mstrm}, or the older {@code m-stream}; present with labels
 * @param labels the labels of the streams that the floor controls
 */
public record FloorId(long id, Optional<String> keyword, List<String> labels) {
  /** Copies the list. */
  public FloorId {
    labels = List.copyOf(labels);
  }
}
