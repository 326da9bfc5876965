package org.sdpng.sdp.attribute;

import java.util.Optional;

/**
 * {@code a=ssrc} (RFC 5576). Immutable and thread-safe.
 *
 * @param id the synchronization source
 * @param attribute the source attribute, such as {@code cname}
 * @param value that attribute's value
 */
public record Ssrc(long id, String attribute, Optional<String> value) {}
