package org.sdpng.sdp.attribute;

import java.util.OptionalLong;

/**
 * {@code a=sctpmap}, from the drafts of RFC 8841. Immutable and thread-safe.
 *
 * @param port the SCTP port
 * @param protocol usually {@code webrtc-datachannel}
 * @param streams the number of streams
 */
public record SctpMap(int port, String protocol, OptionalLong streams) {}
