package org.sdpng.sdp.attribute;

import java.util.Optional;

/**
 * {@code a=ts-refclk} (RFC 7273). Immutable and thread-safe.
 *
 * @param kind such as {@code ptp} or {@code ntp}
 * @param source which clock of that kind
 */
public record ReferenceClock(String kind, Optional<String> source) {}
