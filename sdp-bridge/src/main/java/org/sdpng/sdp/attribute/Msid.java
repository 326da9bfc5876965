package org.sdpng.sdp.attribute;

import java.util.Optional;

/**
 * {@code a=msid} (RFC 8830). Immutable and thread-safe.
 *
 * @param stream the media stream's identifier
 * @param track the track's identifier
 */
public record Msid(String stream, Optional<String> track) {}
