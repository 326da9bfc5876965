package org.sdpng.sdp.attribute;

import java.util.List;

/**
 * {@code a=source-filter} (RFC 4570). Immutable and thread-safe.
 *
 * @param mode {@code incl} or {@code excl}
 * @param networkType usually {@code IN}
 * @param addressType {@code IP4}, {@code IP6} or a star
 * @param destination the connection address, or a star
 * @param sources the senders' addresses
 */
public record SourceFilter(
    String mode, String networkType, String addressType, String destination, List<String> sources) {
  /** Copies the list. */
  public SourceFilter {
    sources = List.copyOf(sources);
  }
}
