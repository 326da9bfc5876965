package org.sdpng.sdp.attribute;

import java.util.Optional;

/**
 * {@code a=mediaclk} (RFC 7273). Immutable and thread-safe.
 *
 * @param kind such as {@code direct} or {@code sender}
 * @param value what follows its equals sign, such as an offset
 * @param parameters the rest, such as a rate
 */
public record MediaClock(String kind, Optional<String> value, Optional<String> parameters) {}
