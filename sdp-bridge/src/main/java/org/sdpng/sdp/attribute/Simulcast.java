package org.sdpng.sdp.attribute;

import java.util.Optional;

/**
 * {@code a=simulcast} (RFC 8853). Immutable and thread-safe.
 *
 * @param send the streams sent, such as {@code 1;2,3}
 * @param receive the streams received
 */
public record Simulcast(Optional<String> send, Optional<String> receive) {}
