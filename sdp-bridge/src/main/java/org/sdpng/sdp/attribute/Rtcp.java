package org.sdpng.sdp.attribute;

import java.util.Optional;

/**
 * {@code a=rtcp} (RFC 3605). Immutable and thread-safe.
 *
 * @param port the RTCP port
 * @param networkType usually {@code IN}; present with the address
 * @param addressType {@code IP4} or {@code IP6}; present with the address
 * @param address the RTCP address
 */
public record Rtcp(
    int port,
    Optional<String> networkType,
    Optional<String> addressType,
    Optional<String> address) {}
