package org.sdpng.sdp.attribute;

import java.util.Optional;

/**
 * {@code a=rid} (RFC 8851). Immutable and thread-safe.
 *
 * @param id the RTP stream's identifier
 * @param direction {@code send} or {@code recv}
 * @param restrictions such as {@code pt=96;max-width=640}
 */
public record Rid(String id, String direction, Optional<String> restrictions) {}
