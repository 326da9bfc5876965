package org.sdpng.sdp.attribute;

import java.util.OptionalLong;

/**
 * {@code a=T38FaxUdpECDepth} (ITU-T T.38 annex D). Immutable and thread-safe.
 *
 * @param minimum the fewest redundant packets
 * @param maximum the most
 */
public record RedundancyDepth(long minimum, OptionalLong maximum) {}
