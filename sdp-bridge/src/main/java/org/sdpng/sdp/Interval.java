package org.sdpng.sdp;

import java.time.Instant;
import java.util.Optional;

/**
 * A stretch of time in which a session is active. Immutable and thread-safe.
 *
 * @param start when it begins; empty when it has always been active
 * @param end when it ends; empty when it has no end
 */
public record Interval(Optional<Instant> start, Optional<Instant> end) {}
